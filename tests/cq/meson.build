unit_tests += {'cq': files(
  'certified.cpp',
  'fft.cpp',
  'formula_symbol.cpp',
  'hidden_singularity.cpp',
  'interface.cpp',
  'runner.cpp',
  'stepper.cpp',
  'sweep.cpp',
)}
unit_tests += {'operator': files('operator.cpp')}
