unit_tests += {'proof': files(
  'check.cpp',
  'hypergeometric.cpp',
  'order.cpp',
  'prover.cpp',
  'known_sums.cpp',
  'runner.cpp',
  'mutation.cpp',
  'lemmas.cpp',
  'needs.cpp',
  'expect.cpp',
)}
unit_tests += {'soundness': files('hypergeometric_soundness.cpp', 'soundness.cpp', 'statement_generator.cpp')}
