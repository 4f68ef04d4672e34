unit_tests += {'formula': files(
  'definition.cpp',
  'algebra.cpp',
  'coq.cpp',
  'latex.cpp',
  'parser.cpp',
  '../fuzz/parser.cpp',
  'mutate.cpp',
)}
