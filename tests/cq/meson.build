unit_tests += {'cq': files(
  'fft.cpp',
  'interface.cpp',
  'oblivious.cpp',
  'runner.cpp',
  'stepper.cpp',
  'sweep.cpp',
)}
unit_tests += {'operator': files('operator.cpp', 'runge_kutta.cpp')}
unit_tests += {'fftw_host': files('fftw_host.cpp')}
