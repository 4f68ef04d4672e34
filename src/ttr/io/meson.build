ttr_sources += files(
  'csv.cpp',
  'escape.cpp',
  'json.cpp',
  'latex_cell.cpp',
  'latex_table.cpp',
  'machine.cpp',
  'npy.cpp',
  'output.cpp',
  'terminal.cpp',
  'text_file.cpp',
  'utf8.cpp',
)
