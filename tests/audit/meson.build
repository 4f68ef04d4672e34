unit_tests += {'audit': files(
  'faults.cpp',
  'measure.cpp',
)}
