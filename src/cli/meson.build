cli_sources = files(
  'command.cpp',
  'main.cpp',
  'options.cpp',
  'coeffs.cpp',
  'tables.cpp',
)
