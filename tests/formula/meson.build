unit_tests += {'formula': files(
  'latex.cpp',
  'parser.cpp',
  '../fuzz/parser.cpp',
  'mutate.cpp',
)}
