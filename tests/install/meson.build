# The worked example sees only what a user of the library sees.
sphere = executable('sphere', '../../docs/examples/sphere.cpp',
  dependencies: [public_dep, if_testing],
  build_by_default: false,
)

subdiffusion = executable('subdiffusion', '../../docs/examples/subdiffusion.cpp',
  dependencies: [public_dep, eigen_dep, if_testing],
  override_options: ['optimization=1'],
  build_by_default: false,
)

user_env = {
  'PYTHONPATH': meson.current_source_dir() / '..' / 'cli',
  'TTR': ttr.full_path(),
  'BUILD_DIRECTORY': meson.project_build_root(),
  'CXX': ' '.join(cpp.cmd_array()),
}
test('sphere', python, args: ['-B', files('test_sphere.py')], env: user_env + {'SPHERE': sphere.full_path()},
  depends: sphere, suite: 'install', timeout: 600)

test('subdiffusion', python, args: ['-B', files('test_subdiffusion.py')],
  env: user_env + {'SUBDIFFUSION': subdiffusion.full_path()}, depends: subdiffusion, suite: 'install', timeout: 600)

# A plain program cannot link a library that was built with a sanitizer or for coverage.
if get_option('b_sanitize') in ['none', ''] and not get_option('b_coverage')
  test('installed', python, args: ['-B', files('test_installed.py')], env: user_env, depends: manual_page,
    suite: 'install', timeout: 600)
endif

# With ccache, a copy that has this build's options is compiled already. Without, it is quickest unoptimised.
copy_options = '-Doptimization=0'
if cpp.cmd_array()[0].endswith('ccache')
  copy_options = '-Doptimization=@0@ -Dwerror=@1@'.format(get_option('optimization'), get_option('werror'))
endif
user_env += {'COPY_OPTIONS': copy_options}

# Each of these compiles a copy of the source on all cores.
foreach name : ['subproject', 'archive']
  test(name, python, args: ['-B', files('test_@0@.py'.format(name))], env: user_env,
    suite: 'distribution', is_parallel: false, timeout: 1800)
endforeach
