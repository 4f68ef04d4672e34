unit_tests += {'symbol': files(
  'elementary.cpp',
  'singularity.cpp',
  'special.cpp',
  'special_enclosure.cpp',
  'stages.cpp',
  'survey.cpp',
  'symbol.cpp',
)}
