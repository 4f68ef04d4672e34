tool_sources += files(
  'cosine_zeros.cpp',
  'exact_series.cpp',
  'multi_polynomial.cpp',
  'real.cpp',
  'series.cpp',
  'series_quotient.cpp',
  'surd.cpp',
  'trig_polynomial.cpp',
  'versions.cpp',
)

ttr_sources += files(
  'algebraic.cpp',
  'ball.cpp',
  'complex_ball.cpp',
  'decimal.cpp',
  'polynomial.cpp',
  'polynomial_values.cpp',
  'rational.cpp',
  'thread.cpp',
  'work_limit.cpp',
)
