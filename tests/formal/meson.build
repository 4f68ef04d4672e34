# The compiled proofs are shared through the user's cache, so these two compile each file once between them.
test('formal', python,
  args: ['-B', files('../cli/test_formal.py')],
  env: {'TTR': ttr.full_path()},
  depends: ttr,
  suite: 'formal',
  priority: 1,
  timeout: 1800,
)

coq_test = executable('test-coq', 'made_up.cpp', 'paper.cpp',
  link_with: doctest_main,
  dependencies: [verify_dep, doctest_dep],
  override_options: quick_to_compile,
  build_by_default: false,
)
test('coq', find_program('sh'),
  args: ['-c', 'command -v coqc || exit 77; exec "$0"', coq_test],
  env: {'TTR': ttr.full_path()},
  depends: ttr,
  suite: 'formal',
  priority: -1,
  timeout: 1800,
)
