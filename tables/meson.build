# `meson compile -C build update-tables` rewrites the committed tables.
run_target('update-tables', command: [ttr, 'tables', '--output', meson.current_source_dir()])
