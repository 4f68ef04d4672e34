ttr_sources += files(
  'a_stability.cpp',
  'disk_zeros.cpp',
  'input.cpp',
  'method.cpp',
  'negative_point.cpp',
  'quotient.cpp',
  'rounding.cpp',
)
