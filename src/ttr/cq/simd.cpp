#include "ttr/cq/simd.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>
#include <string_view>
#include <vector>

#include "ttr/error.hpp"

namespace ttr::cq {
namespace {

/// In the order of InstructionSet, where each set includes those before it.
std::vector<std::string_view> available_sets() {
    std::vector<std::string_view> names{"baseline"};
#ifdef __x86_64__
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return names;
    names.emplace_back("avx2");
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl")) {
        names.emplace_back("avx512");
    }
#endif
    return names;
}

InstructionSet choose() {
    const std::vector<std::string_view> names = available_sets();
    const char* const wanted = std::getenv("TTR_SIMD");
    const auto chosen = wanted == nullptr || *wanted == '\0' ? names.end() - 1 : std::ranges::find(names, wanted);
    if (chosen == names.end()) {
        throw InputError(
            fmt::format("TTR_SIMD is {:?}, which is no instruction set of this processor. Unset it, or choose from: {}",
                        std::string_view(wanted), fmt::join(names, ", ")));
    }
    return static_cast<InstructionSet>(chosen - names.begin());
}

}  // namespace

InstructionSet instruction_set() {
    static const InstructionSet set = choose();
    return set;
}

}  // namespace ttr::cq
