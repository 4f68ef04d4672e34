unit_tests += {'solution': files(
  'discrete.cpp',
)}
