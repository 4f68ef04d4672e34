ttr_sources += files(
  'tables.cpp',
)
