#pragma once

/// Vector instructions, picked when the program runs. docs/speed.md says what they change.
namespace ttr::cq {

enum class InstructionSet { baseline, avx2, avx512 };

/// The widest that this processor has, or the one that the environment variable TTR_SIMD names.
/// Throws InputError if that one is unknown or unavailable.
InstructionSet instruction_set();

#ifdef __x86_64__
namespace compiled_for {

// Only what is inlined here gets the wider instructions. The copies of inline functions that the linker shares do not.
template <class Loops>
[[gnu::target("avx2,fma"), gnu::flatten]] auto avx2(const Loops& loops) {
    return loops();
}

template <class Loops>
[[gnu::target("avx2,fma,avx512f,avx512dq,avx512vl"), gnu::flatten]] auto avx512(const Loops& loops) {
    return loops();
}

}  // namespace compiled_for
#endif

/// Returns loops(), compiled for the instruction set in use. A product and a sum may then be rounded as one.
template <class Loops>
auto vectorised(const Loops& loops) {
#ifdef __x86_64__
    const InstructionSet set = instruction_set();
    if (set == InstructionSet::avx512) return compiled_for::avx512(loops);
    if (set == InstructionSet::avx2) return compiled_for::avx2(loops);
#endif
    return loops();
}

}  // namespace ttr::cq
