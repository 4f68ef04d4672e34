cli_sources = files(
  'command.cpp',
  'files.cpp',
  'main.cpp',
  'manual_page.cpp',
  'method_options.cpp',
  'options.cpp',
  'plot_file.cpp',
  'allocation.cpp',
  'audit.cpp',
  'audit_file.cpp',
  'audit_report.cpp',
  'check.cpp',
  'coeffs.cpp',
  'cq.cpp',
  'cq_options.cpp',
  'cq_output.cpp',
  'export.cpp',
  'stability.cpp',
  'stability_report.cpp',
  'tables.cpp',
  'figures.cpp',
  'verify.cpp',
)

report_sources = files(
  'report/report.cpp',
  'report/text.cpp',
  'report/json.cpp',
  'report/junit.cpp',
  'report/latex.cpp',
  'report/latex_prose.cpp',
)
cli_sources += report_sources
