unit_tests += {'cq': files(
  'certified.cpp',
  'formula_symbol.cpp',
  'hidden_singularity.cpp',
  'runner.cpp',
  'sweep.cpp',
)}
