unit_tests += {'cq': files(
  'certified.cpp',
  'runner.cpp',
)}
