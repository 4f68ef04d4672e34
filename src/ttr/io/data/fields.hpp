#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

/// Records and fields as RFC 4180 has them, with any delimiter.
namespace ttr::io::data {

inline constexpr std::size_t npos = std::string_view::npos;

/// The length of the record that starts the text: up to the first line end that no quoted field holds. A quote that
/// opens no field, or that is not closed at the end of one, is an ordinary character.
std::size_t record_length(std::string_view text);

using Fields = std::vector<std::string_view>;

/// As a delimiter, it leaves the record in one piece.
inline constexpr char no_delimiter = '\0';

/// The delimiter ' ' stands for any run of spaces and tabs. Brackets hold a field together, as quotes do. The fields
/// come without their outer quotes and spaces.
void split(std::string_view record, char delimiter, Fields& fields);
Fields split(std::string_view record, char delimiter);

/// The text of a field on one line, with each doubled quote single.
std::string unescaped(std::string_view field);

/// The number of fields, up to the last that is not empty.
std::size_t filled_width(const Fields& fields);

}  // namespace ttr::io::data
