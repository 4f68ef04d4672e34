# The elementary functions. Without SLEEF, and on other processors, they come from the C library.
sleef_dep = dependency(host_machine.cpu_family() == 'x86_64' ? 'sleef' : '', required: false, include_type: 'system')
summary('Vector functions from SLEEF', sleef_dep.found(), bool_yn: true)
library_deps += sleef_dep

elementary = [static_library('elementary', 'elementary.cpp',
  cpp_args: sleef_dep.found() ? '-DTTR_HAS_SLEEF' : [],
  include_directories: includes,
)]
foreach name, flags : sleef_dep.found() ? {'avx2': ['-mavx2', '-mfma'], 'avx512': ['-mavx512f', '-mfma']} : {}
  elementary += static_library(name, 'wide.cpp',
    cpp_args: flags,
    include_directories: includes,
    dependencies: sleef_dep,
    override_options: ['b_lto=false'],
  )
endforeach
