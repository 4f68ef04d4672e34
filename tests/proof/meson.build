unit_tests += {'proof': files(
  'order.cpp',
  'prover.cpp',
  'runner.cpp',
  'mutation.cpp',
  'lemmas.cpp',
  'expect.cpp',
)}
