#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

/// The function ttr_delta(z) as source code.
namespace ttr::io {

enum class Language { matlab, python, julia, c };

struct NamedLanguage {
    Language language;
    std::string_view name;
    std::string_view extension;
};

inline constexpr std::array<NamedLanguage, 4> languages{{{Language::matlab, "matlab", ".m"},
                                                         {Language::python, "python", ".py"},
                                                         {Language::julia, "julia", ".jl"},
                                                         {Language::c, "c", ".c"}}};

/// Everything is written as it stands, so none of it may come from the user.
struct DeltaSource {
    /// The lines of the header comment.
    std::vector<std::string> header;
    std::string c2;
    /// A_2..A_{J-1}. There are none at J = 2.
    std::vector<std::string> A;
};

/// A whole file. Its function evaluates d + d^2/2 + c2 d^3/4 + d^4/16 sum A_k z^(k-2), with d = 1 - z, in double.
std::string delta_source(const DeltaSource& source, Language language);

}  // namespace ttr::io
