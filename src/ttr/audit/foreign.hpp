#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "ttr/certified/certified.hpp"
#include "ttr/io/data_file.hpp"
#include "ttr/solution/problem.hpp"
#include "ttr/theory/basis.hpp"

/// The numbers of another code against certified ones; see docs/audit.md. Read a file with `wants_text`; an array
/// is a DataFile with a name and values alone. These throw InputError: a problem without certified values, and a count
/// of values that does not fit, unless a shifted index explains it.
namespace ttr::audit::foreign {

/// The comparison stops at 300 digits, so that an error is still a double.
inline constexpr int most_digits = 300;
inline constexpr double least_tolerance = 1e-290;
inline constexpr double default_tolerance = 1e-6;

void require_tolerance(double tolerance);

struct Cause {
    /// Such as "index_shift". Scripts rely on it.
    std::string id;
    std::string message;
};

/// One measure of the error in the results that a file leads to.
struct ResultCheck {
    /// Such as "constant". Scripts rely on it.
    std::string id;
    /// Follows the error in a sentence.
    std::string description;
    double error = 0;
    double limit = 0;

    [[nodiscard]] bool passed() const { return error <= limit; }
};

struct Report {
    /// What the file was compared with.
    std::string subject;
    double tolerance = 0;
    /// Relative to `measure`.
    double max_error = 0;
    /// Such as "max|w_j|". Empty if that is zero, and the error is absolute.
    std::string measure;
    /// Counted from 0 in the file.
    std::size_t worst_index = 0;
    /// Such as "w_3".
    std::string worst_name;
    /// The value that belongs there.
    ComplexBall expected;
    /// At most as many as the file shows, or 17.
    double correct_digits = 0;
    /// Empty if the count is wrong, or if all results must be zero.
    std::vector<ResultCheck> results;
    /// The largest of all these errors, `max_error` too, and the digits that it leaves.
    double result_error = 0;
    double result_digits = 0;
    bool passed = false;
    /// Together they account for the error. Empty if nothing does, or if there is next to none.
    std::vector<Cause> causes;
    /// With the notes of the files.
    std::vector<std::string> warnings;
};

Report audit_coefficients(const io::DataFile& file, int order, Basis basis, double tolerance = default_tolerance);

Report audit_weights(const io::DataFile& file, const solution::Problem& problem, double tolerance = default_tolerance);

struct Data {
    /// In the dialect `data`. Without it, the samples are those of the file.
    formula::Expression formula;
    const io::DataFile* file = nullptr;
    bool correct_start = false;
};

Report audit_convolution(const io::DataFile& file, const solution::Problem& problem, const Data& data,
                         double tolerance = default_tolerance);

/// The list whose count and times complete the problem, given so many of N, T and dt. Null if none does.
const io::DataFile* source_of_grid(const io::DataFile& file, const Data& data, long times_given);

}  // namespace ttr::audit::foreign
