unit_tests += {'number': files(
  'ball.cpp',
  'cosine_zeros.cpp',
  'decimal.cpp',
  'rational.cpp',
  'real.cpp',
)}
