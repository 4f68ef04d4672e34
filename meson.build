project('ttr', 'cpp',
  version: '1.1.0',
  meson_version: '>=1.0.1',
  # Most of a file's compile time goes to headers and templates that its neighbours share. So each target is one unit.
  default_options: [
    'cpp_std=c++20', 'buildtype=release', 'b_ndebug=if-release', 'warning_level=3', 'unity=on', 'unity_size=100',
  ],
)

cpp = meson.get_compiler('cpp')
if cpp.get_id() == 'gcc' and cpp.version().version_compare('<13')
  # GCC 12 raises these falsely inside std::string (its bug 105329) and inside fmt.
  add_project_arguments('-Wno-restrict', '-Wno-stringop-overflow', language: 'cpp')
elif cpp.get_id() == 'gcc'
  # Raised falsely wherever a function that returns a reference is given a temporary, such as a name to look up.
  add_project_arguments('-Wno-dangling-reference', language: 'cpp')
endif

# GCC takes a file that the unit includes for a header, whose classes should have no members of a private type.
add_project_arguments(cpp.get_supported_arguments('-Wno-subobject-linkage'), language: 'cpp')

# Headers are included as "ttr/number/ball.hpp", "cli/command.hpp" and "verify/claims.hpp".
includes = include_directories('src', '.')

subdir('src')
if meson.is_subproject()
  subdir_done()  # A parent gets the library, and needs nothing that only the program needs.
endif
subdir('verify')
subdir('src/cli')
subdir('src/python')
if get_option('wheel')
  subdir_done()
endif

ttr = executable('ttr', 'src/cli/main.cpp', 'src/cli/allocation.cpp', dependencies: cli_dep, install: true)

if meson.can_run_host_binaries()
  manual_page = custom_target('ttr.1',
    command: [ttr, '--manual-page'],
    capture: true,
    output: 'ttr.1',
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endif

subdir('tables')
subdir('tests')
subdir('bench')
