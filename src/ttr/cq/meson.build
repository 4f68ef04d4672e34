ttr_sources += files(
  'assessment.cpp',
  'blocks.cpp',
  'operator.cpp',
  'operator_contour.cpp',
  'stepper.cpp',
  'circle.cpp',
  'cq.cpp',
  'fft.cpp',
  'filter.cpp',
  'generating_function.cpp',
  'kernel.cpp',
  'powers.cpp',
  'problem.cpp',
  'textbook.cpp',
  'warnings.cpp',
)

tool_sources += files(
  'certified.cpp',
  'certified/contour.cpp',
  'certified/delta.cpp',
  'certified/exact.cpp',
  'certified/expansion.cpp',
  'certified/point.cpp',
  'certified/rational_form.cpp',
  'formula/bessel.cpp',
  'formula/precise.cpp',
  'formula/program.cpp',
  'formula/trigonometric.cpp',
  'formula/underflow.cpp',
  'formula/values.cpp',
  'formula_cq.cpp',
  'formula_symbol.cpp',
  'hidden_singularity.cpp',
  'kernel.cpp',
  'powers.cpp',
  'problem.cpp',
  'split_fft.cpp',
  'textbook.cpp',
  'warnings.cpp',
)

# Vector instructions. Without SLEEF, and on other processors, the baseline is the only instruction set.
sleef_dep = dependency(host_machine.cpu_family() == 'x86_64' ? 'sleef' : '', required: false, include_type: 'system')
summary('AVX2 and AVX-512, through SLEEF', sleef_dep.found(), bool_yn: true)
library_deps += sleef_dep
simd_parts = [static_library('simd', 'simd.cpp', 'formula/elementary.cpp',
  cpp_args: sleef_dep.found() ? '-DTTR_HAS_SLEEF' : [],
  include_directories: includes,
  dependencies: fmt_dep,
  override_options: ['cpp_std=c++20'],
)]
foreach name, flags : sleef_dep.found() ? {'avx2': ['-mavx2', '-mfma'], 'avx512': ['-mavx512f', '-mfma']} : {}
  simd_parts += static_library(name, 'formula/wide.cpp',
    cpp_args: flags,
    include_directories: includes,
    dependencies: sleef_dep,
    override_options: ['cpp_std=c++20', 'b_lto=false'],
  )
endforeach
