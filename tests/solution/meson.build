unit_tests += {'solution': files(
  'accuracy.cpp',
  'discrete.cpp',
  'modes.cpp',
)}
