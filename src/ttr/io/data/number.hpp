#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

/// The parts of the reader of data files; data_file.hpp is their only door.
namespace ttr::io::data {

/// A real number, and what its spelling says about its precision.
struct Part {
    /// Infinite if it is too large for a double.
    double value = 0;
    /// The significant digits printed; 0 for a zero or a binary number.
    int digits = 0;
    /// The last digit printed stands for this power of ten.
    int last_place = 0;
    bool has_exponent = false;
    /// '.' or ',', or 0 if there is none.
    char mark = 0;
    /// As in 12,345: the mark could also separate thousands.
    bool may_be_grouped = false;
    std::string_view text{};
};

struct Number {
    Part real;
    std::optional<Part> imag{};
};

/// Reads 1.5, 1,5, 1.5D-03, 1+2i, (1+2j), (1,2) and their kin. NaN and infinity are no numbers.
std::optional<Number> parse_number(std::string_view text);

inline bool is_number(std::string_view text) {
    return parse_number(text).has_value();
}

/// The length of the real number that starts the text, or 0.
std::size_t length_of_number(std::string_view text);

/// The text of a part, spelled like "-1.25e-3".
std::string plain_text(const Part& part);

/// Whether programs write this for a value that is missing or not finite: NaN, Inf, NA, #DIV/0! and the like.
bool is_missing_value(std::string_view text);

/// Whether a spreadsheet wrote this in a cell. It starts with '#', but is no comment.
bool is_spreadsheet_error(std::string_view text);

inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/// Any character beyond ASCII counts.
inline bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || static_cast<unsigned char>(c) >= 0x80;
}

std::string lower_case(std::string_view text);

}  // namespace ttr::io::data
