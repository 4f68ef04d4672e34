#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/command.hpp"
#include "ttr/io/output.hpp"
#include "ttr/theory/limits.hpp"

/// Options that several commands share. X_option() declares one and read_X() reads it, or throws InputError.
namespace ttr::cli {

/// A whole number in decimal digits, from `least` to `most`. `name` is what the message calls it, such as "J".
int parse_integer(std::string_view text, std::string_view name, int least, int most);

/// `text` if it is one of the choices.
std::string parse_choice(const std::string& text, std::string_view name, const std::vector<std::string>& choices);

/// The orders J = first..last, with 2 <= first <= last.
struct Orders {
    int first;
    int last;
};

Option orders_option(Orders fallback);
Orders read_orders(const Arguments& arguments, Orders fallback, int most);

Option digits_option(int fallback);
int read_digits(const Arguments& arguments, int fallback, int least = 1, int most = limits::max_digits);

/// --basis, which is c unless it is given.
Basis read_basis(const Arguments& arguments);

Option threads_option();
int read_threads(const Arguments& arguments);

/// The first of `formats` is the default. Known: text, json, csv, latex, junit, npy.
Option format_option(const std::vector<std::string>& formats);
/// --format if given, else the format that the extension of --output names, else the default.
std::string read_format(const Arguments& arguments, const std::vector<std::string>& formats);

Option output_option();
/// The path for io::Output: "" for standard output.
std::string read_output(const Arguments& arguments);
/// That place, or the host.
io::Output open_output(const Arguments& arguments);
/// On standard error, unless there is a host.
void show_warnings(const Arguments& arguments, const std::vector<std::string>& warnings);
/// Such as ".json", in lower case.
std::string output_extension(const Arguments& arguments);

}  // namespace ttr::cli
