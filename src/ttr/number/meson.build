ttr_sources += files(
  'algebraic.cpp',
  'ball.cpp',
  'decimal.cpp',
  'polynomial.cpp',
  'rational.cpp',
  'real.cpp',
  'surd.cpp',
  'trig_polynomial.cpp',
  'work_limit.cpp',
  'thread.cpp',
)
