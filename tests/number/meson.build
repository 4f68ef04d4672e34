unit_tests += {'number': files(
  'ball.cpp',
  'cosine_zeros.cpp',
  'decimal.cpp',
  'factors.cpp',
  'halving.cpp',
  'parallel.cpp',
  'rational.cpp',
  'real.cpp',
)}
