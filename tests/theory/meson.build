unit_tests += {'theory': files(
  'closed_forms.cpp',
  'exact.cpp',
  'rounded.cpp',
  'paper.cpp',
)}
