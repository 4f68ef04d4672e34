unit_tests += {'symbol': files(
  'hidden_singularity.cpp',
  'symbol.cpp',
)}
