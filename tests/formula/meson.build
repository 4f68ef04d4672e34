unit_tests += {'formula': files(
  'definition.cpp',
  'latex.cpp',
  'parser.cpp',
  '../fuzz/parser.cpp',
  'mutate.cpp',
)}
