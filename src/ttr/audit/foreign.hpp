#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "ttr/certified/certified.hpp"
#include "ttr/io/data_file.hpp"
#include "ttr/theory/basis.hpp"

/// The numbers of another code against certified ones; see docs/audit-files.md. A file must be read with `wants_text`.
/// A count of values that does not fit throws InputError, unless a shifted index explains it.
namespace ttr::audit::foreign {

/// The comparison stops at 300 digits, so that an error is still a double.
inline constexpr int most_digits = 300;
inline constexpr double least_tolerance = 1e-290;

struct Cause {
    /// Such as "index_shift". Scripts rely on it.
    std::string id;
    std::string message;
};

struct Report {
    /// Relative to `measure`.
    double max_error = 0;
    /// Such as "max|w_j|". Empty if that is zero, and the error is absolute.
    std::string measure;
    /// Counted from 0 in the file.
    std::size_t worst_index = 0;
    /// The value that belongs there.
    ComplexBall expected;
    /// At most as many as the file shows, or 17.
    double correct_digits = 0;
    bool passed = false;
    /// Together they account for the error. Empty if nothing does, or if there is next to none.
    std::vector<Cause> causes;
    std::vector<std::string> warnings;
};

Report audit_coefficients(const io::DataFile& file, int order, Basis basis, double tolerance);

/// These two throw certified::NotCertified if there is nothing to compare with.
Report audit_weights(const io::DataFile& file, const certified::Problem& problem, double tolerance);

struct Data {
    /// In the dialect `data`. Without it, the samples are those of the file.
    formula::Expression formula;
    const io::DataFile* file = nullptr;
    bool correct_start = false;
};

Report audit_convolution(const io::DataFile& file, const certified::Problem& problem, const Data& data,
                         double tolerance);

}  // namespace ttr::audit::foreign
