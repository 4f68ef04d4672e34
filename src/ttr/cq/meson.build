# Neither changes a value. Without the first, GCC vectorises no loop that chooses between two computed numbers. Without
# the second, it inlines no exported function into `vectorised`.
vector_args = cpp.get_supported_arguments('-fno-trapping-math', '-fno-semantic-interposition')

uses = [method_dep, fftw_dep, dl_dep]
cq = static_library('cq',
  'assessment.cpp',
  'blocks.cpp',
  'buffer.cpp',
  'circle.cpp',
  'convolution.cpp',
  'cq.cpp',
  'fft.cpp',
  'filter.cpp',
  'generating_function.cpp',
  'kernel.cpp',
  'operator.cpp',
  'operator_contour.cpp',
  'planner.cpp',
  'powers.cpp',
  'problem.cpp',
  'real_fft.cpp',
  'simd.cpp',
  'split_fft.cpp',
  'stage_circle.cpp',
  'stage_matrix.cpp',
  'stages.cpp',
  'stepper.cpp',
  'textbook.cpp',
  'warnings.cpp',
  cpp_args: vector_args,
  kwargs: vector_layer,
  dependencies: uses,
)
cq_dep = declare_dependency(link_with: cq, dependencies: uses)
