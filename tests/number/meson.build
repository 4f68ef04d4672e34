unit_tests += {'number': files(
  'decimal.cpp',
  'rational.cpp',
  'real.cpp',
)}
