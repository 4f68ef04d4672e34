unit_tests += {'formula': files(
  'parser.cpp',
  'mutate.cpp',
)}
