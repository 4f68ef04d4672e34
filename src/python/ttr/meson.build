package_files = [
  '__init__.py',
  '_commands.py',
  '_core.pyi',
  '_inputs.py',
  '_operators.py',
  '_results.py',
  '_runs.py',
  '_stepping.py',
  'py.typed',
]
module = module_python.extension_module('_core', module_sources,
  dependencies: uses,
  cpp_args: '-DTTR_VERSION="@0@"'.format(meson.project_version()),
  kwargs: glue_layer,
  link_args: cpp.get_supported_link_arguments('-Wl,--exclude-libs,ALL'),
  build_by_default: get_option('wheel'),
  install: get_option('wheel'),
  subdir: 'ttr',
)
if get_option('wheel')
  module_python.install_sources(package_files, subdir: 'ttr')
endif

# With these copies, the build directory holds a package that can be imported.
package = [module]
package_parent = meson.current_build_dir() / '..'
foreach name : get_option('wheel') ? [] : package_files
  package += import('fs').copyfile(name)
endforeach
