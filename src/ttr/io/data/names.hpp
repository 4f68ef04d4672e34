#pragma once

#include <string>
#include <string_view>
#include <vector>

/// What the heading says about a column.
namespace ttr::io::data {

enum class Meaning { unknown, time, index, value, real_part, imaginary_part, unit };

struct Head {
    /// With its unit, as in "time (s)".
    std::string name{};
    Meaning meaning = Meaning::unknown;
    /// Its cell in each row of the heading.
    std::vector<std::string> aliases{};
};

/// A blank name is an index, as pandas writes it.
Meaning meaning_of(std::string_view name);

/// Such as "c_2".
bool is_subscripted(std::string_view label);

/// In lower case and without a unit in brackets: "Force (N)" gives "force".
std::string bare_name(std::string_view name);

/// Such as "ms" for "t [ms]" or "time_ms". Empty if there is none.
std::string_view unit_in(std::string_view name);

}  // namespace ttr::io::data
