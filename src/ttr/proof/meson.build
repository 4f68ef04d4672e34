ttr_sources += files(
  'claim.cpp',
  'runner.cpp',
  'verdict.cpp',
  'indices.cpp',
  'check.cpp',
  'order.cpp',
  'real_domain.cpp',
  'second_opinion.cpp',
  'expect.cpp',
  'jobs.cpp',
  'mutation.cpp',
  'lemmas.cpp',
)
subdir('prover')
