verify_sources = files(
  'binomial_lemmas.cpp',
  'chebyshev.cpp',
  'claims.cpp',
  'classical_methods.cpp',
  'closed_forms.cpp',
  'coefficients.cpp',
  'conjecture.cpp',
  'cosine_polynomial.cpp',
  'errata.cpp',
  'example_1.cpp',
  'example_2.cpp',
  'fejer_bound.cpp',
  'instability_region.cpp',
  'notation.cpp',
  'optimal_method.cpp',
  'rounding.cpp',
  'stability_sweep.cpp',
  'univalence.cpp',
  'value_at_minus_one.cpp',
)

libverify = static_library('ttr-verify', verify_sources, dependencies: ttr_dep)
verify_dep = declare_dependency(link_with: libverify, dependencies: ttr_dep)
