unit_tests += {'audit': files(
  'budget.cpp',
  'faults.cpp',
  'foreign.cpp',
  'measure.cpp',
)}
