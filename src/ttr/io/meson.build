ttr_sources += files(
  'escape.cpp',
  'json.cpp',
  'latex_cell.cpp',
  'latex_table.cpp',
  'machine.cpp',
  'output.cpp',
  'terminal.cpp',
  'text_file.cpp',
  'utf8.cpp',
)
