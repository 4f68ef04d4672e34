unit_tests += {'number': files(
  'decimal.cpp',
)}
