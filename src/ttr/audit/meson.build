ttr_sources += files(
  'measure.cpp',
)
