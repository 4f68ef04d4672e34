cli_sources = files(
  'command.cpp',
  'main.cpp',
  'options.cpp',
  'coeffs.cpp',
  'tables.cpp',
  'report/report.cpp',
  'report/text.cpp',
  'report/json.cpp',
  'report/junit.cpp',
)
