ttr_sources += files(
  'claim.cpp',
  'runner.cpp',
  'verdict.cpp',
)
