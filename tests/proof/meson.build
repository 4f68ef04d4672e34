unit_tests += {'proof': files(
  'check.cpp',
  'order.cpp',
  'prover.cpp',
  'runner.cpp',
  'mutation.cpp',
  'lemmas.cpp',
  'expect.cpp',
)}
unit_tests += {'soundness': files('soundness.cpp', 'statement_generator.cpp')}
