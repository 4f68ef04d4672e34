unit_tests += {'number': files(
  'cosine_zeros.cpp',
  'decimal.cpp',
  'rational.cpp',
  'real.cpp',
)}
