# Without SLEEF, and on other processors, the elementary functions come from the C library.
sleef_dep = dependency(host_machine.cpu_family() == 'x86_64' ? 'sleef' : '', required: false, include_type: 'system')
summary('Vector functions from SLEEF', sleef_dep.found(), bool_yn: true)

wide = []
foreach name, flags : sleef_dep.found() ? {'avx2': ['-mavx2', '-mfma'], 'avx512': ['-mavx512f', '-mfma']} : {}
  wide += static_library(name, 'wide.cpp',
    cpp_args: flags,
    include_directories: includes,
    dependencies: sleef_dep,
    override_options: ['cpp_std=c++20', 'b_lto=false'],
  )
endforeach

uses = [cq_dep, sleef_dep]
symbol = static_library('symbol',
  'approximation.cpp',
  'balance.cpp',
  'bessel.cpp',
  'bessel_i.cpp',
  'box.cpp',
  'cancellation.cpp',
  'code.cpp',
  'contour_image.cpp',
  'delays.cpp',
  'elementary.cpp',
  'enclosure.cpp',
  'error_function.cpp',
  'growth.cpp',
  'linear_part.cpp',
  'oscillations.cpp',
  'power_sum.cpp',
  'precise.cpp',
  'program.cpp',
  'quadrature.cpp',
  'samples.cpp',
  'sector.cpp',
  'singularity.cpp',
  'special.cpp',
  'special_enclosure.cpp',
  'stage_image.cpp',
  'survey.cpp',
  'symbol.cpp',
  'taylor_form.cpp',
  'trigonometric.cpp',
  'values.cpp',
  cpp_args: vector_args + (sleef_dep.found() ? ['-DTTR_HAS_SLEEF'] : []),
  link_whole: wide,
  kwargs: vector_layer,
  dependencies: uses,
)
symbol_dep = declare_dependency(link_with: symbol, dependencies: uses)
