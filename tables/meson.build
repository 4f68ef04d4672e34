# `meson compile -C build update-tables` rewrites the committed tables and figures.
run_target('update-tables', command: [
  'sh', '-c', '"$0" tables --output "$1" && "$0" figures --output "$1"', ttr, meson.current_source_dir(),
])
