ttr_sources += files(
  'algebraic.cpp',
  'ball.cpp',
  'polynomial.cpp',
  'rational.cpp',
  'decimal.cpp',
)
