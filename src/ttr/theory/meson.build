ttr_sources += files(
  'exact.cpp',
  'limits.cpp',
  'rounded.cpp',
)
