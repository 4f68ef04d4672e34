tool_sources += files(
  'analysis.cpp',
  'angle.cpp',
  'locus.cpp',
  'minimum.cpp',
  'region.cpp',
  'rounding.cpp',
  'witness.cpp',
)

ttr_sources += files(
  'a_stability.cpp',
  'disk_zeros.cpp',
  'input.cpp',
  'method.cpp',
  'negative_point.cpp',
  'piece.cpp',
  'quotient.cpp',
  'real_zeros.cpp',
)
