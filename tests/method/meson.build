unit_tests += {'method': files(
  'a_stability.cpp',
  'method.cpp',
  'options.cpp',
  'zeros.cpp',
  '../../src/cli/method_options.cpp',
)}
