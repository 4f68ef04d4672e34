#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

/// Reads a user's numbers from a text file or a .npy file. docs/data-files.md has the rules.
namespace ttr::io {

struct DataRequest {
    enum class Kind {
        samples,   ///< of a signal from t = 0: there are at least two, and times start at 0
        sequence,  ///< such as coefficients: one is enough, and an index or a time may start anywhere
    };

    Kind kind = Kind::samples;
    /// What --column says: a name in the header, or a number from 1. Two with a comma between them are the real and the
    /// imaginary part. Empty if the file must make it clear.
    std::string column{};
    /// Whether the user gave --end or --dt. A nameless column 0, 1, 2, ... is then an index and not the time, and times
    /// that start after 0 are counted from the first.
    bool has_time_scale = false;
    /// Whether to fill in `real_text` and `imag_text`.
    bool wants_text = false;
    /// Whether a value may be too large for a double. It is then infinite, and only its text is of use.
    bool allows_overflow = false;
};

struct DataFile {
    /// For messages: the path in quotes, or "standard input".
    std::string name;
    /// Finite unless overflow is allowed, and never empty.
    std::vector<double> real;
    /// Empty if the values are real.
    std::vector<double> imag;

    /// T, if the file has times. They are evenly spaced, so N is real.size() - 1.
    std::optional<double> end;
    /// The times are rounded, so any T within this distance of `end` agrees with them.
    double end_uncertainty = 0;
    /// Where the index column starts, if there is one.
    std::optional<long> first_index;
    /// Choices that the user should hear of, a sentence each.
    std::vector<std::string> notes;

    /// The most significant digits that any value was printed with. Empty for .npy.
    std::optional<int> significant_digits;
    /// The most places after the point, if no value was printed with an exponent: the limit of a format such as %.6f.
    std::optional<int> decimal_places;
    /// Whether the file says that the values had single precision.
    bool is_float32 = false;
    /// The exact value of each number in the file, spelled like "-1.25e-3".
    std::vector<std::string> real_text;
    std::vector<std::string> imag_text;
};

/// The path "-" is standard input. Throws InputError, with the line and the mend, rather than guess.
DataFile read_data_file(const std::string& path, const DataRequest& request = {});

/// From bytes that have been read already. `name` stands for them in messages.
DataFile parse_data_file(const std::string& name, std::string bytes, const DataRequest& request = {});

}  // namespace ttr::io
