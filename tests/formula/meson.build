unit_tests += {'formula': files(
  'parser.cpp',
  '../fuzz/parser.cpp',
  'mutate.cpp',
)}
