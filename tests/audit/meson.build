unit_tests += {'audit': files(
  'faults.cpp',
  'foreign.cpp',
  'measure.cpp',
)}
