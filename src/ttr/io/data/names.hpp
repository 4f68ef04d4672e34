#pragma once

#include <optional>
#include <string>
#include <string_view>

/// What the name of a column says about it.
namespace ttr::io::data {

enum class Meaning { unknown, time, index, value, real_part, imaginary_part };

Meaning meaning_of(std::string_view name);

/// In lower case and without a unit in brackets: "Force (N)" gives "force".
std::string bare_name(std::string_view name);

/// Such as "ms" for "t [ms]" or "time_ms". Empty for seconds, and if there is no unit.
std::optional<std::string> time_unit_of(std::string_view name);

/// Whether the whole text is a unit: anything in brackets, a unit of time, or a common symbol such as V.
bool is_unit(std::string_view text);

}  // namespace ttr::io::data
