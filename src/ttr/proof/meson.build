ttr_sources += files(
  'claim.cpp',
)
