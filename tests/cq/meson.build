unit_tests += {'cq': files(
  'runner.cpp',
)}
