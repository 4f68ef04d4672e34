tool_sources += files(
  'exact.cpp',
)

ttr_sources += files(
  'limits.cpp',
  'rounded.cpp',
)
