ttr_sources += files(
  'algebraic.cpp',
  'ball.cpp',
  'cosine_zeros.cpp',
  'decimal.cpp',
  'polynomial.cpp',
  'rational.cpp',
  'real.cpp',
  'surd.cpp',
  'thread.cpp',
  'trig_polynomial.cpp',
  'versions.cpp',
  'work_limit.cpp',
)
