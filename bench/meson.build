# Run by `meson test --benchmark`; see docs/speed.md.
bench_library = executable('bench-library', 'library.cpp',
  dependencies: [symbol_dep, if_testing],
  build_by_default: false,
)

bench_fft = executable('bench-fft', 'fft.cpp',
  dependencies: [cq_dep, if_testing, cpp.find_library('fftw3_threads', required: false, disabler: true)],
  build_by_default: false,
)

bench_stepper = executable('bench-stepper', 'stepper.cpp', dependencies: [cq_dep, if_testing], build_by_default: false)
benchmark('stepper', bench_stepper, verbose: true, timeout: 1800)

if module.found()
  benchmark('python', module_python, args: ['-B', files('module.py')], env: {'PYTHONPATH': package_parent},
    depends: package, verbose: true, timeout: 600)
endif

foreach line : ['coeffs', 'exact', 'apply', 'plan', 'fft', 'scaling']
  benchmark(line, find_program('python3'),
    args: ['-B', files('run.py'), line, ttr, line == 'fft' ? bench_fft : bench_library],
    verbose: true,
    timeout: 600,
  )
endforeach

benchmark('inversion', find_program('python3'),
  args: ['-B', files('inversion.py'), ttr],
  verbose: true,
  timeout: 600,
)

benchmark('sums', find_program('python3'),
  args: ['-B', files('sums.py'), ttr],
  verbose: true,
  timeout: 600,
)
