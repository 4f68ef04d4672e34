# The parser is compiled again here, so that the sanitizers and the fuzzer see inside it.
instrumented = files(
  '../../src/ttr/formula/expression.cpp',
  '../../src/ttr/formula/parser.cpp',
  '../../src/ttr/formula/tokens.cpp',
  '../../src/ttr/formula/vocabulary.cpp',
  '../../src/ttr/number/ball.cpp',
  '../../src/ttr/number/decimal.cpp',
  '../../src/ttr/number/rational.cpp',
  '../../src/ttr/suggest.cpp',
)
sanitizers = ['-fsanitize=fuzzer,address,undefined', '-fno-sanitize-recover=all']

executable('fuzz-parser', 'parser.cpp', instrumented,
  include_directories: includes,
  dependencies: [flint_deps, fmt_dep],
  cpp_args: [sanitizers, '-D_GLIBCXX_ASSERTIONS'],
  link_args: sanitizers,
  override_options: ['optimization=1'],
)
