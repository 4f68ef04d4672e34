unit_tests += {'proof': files(
  'order.cpp',
  'prover.cpp',
  'runner.cpp',
  'expect.cpp',
)}
