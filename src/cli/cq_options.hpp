#pragma once

#include <optional>
#include <vector>

#include "cli/command.hpp"
#include "ttr/formula/vocabulary.hpp"
#include "ttr/io/data_file.hpp"
#include "ttr/solution/convolve.hpp"

/// The options that state a problem of convolution quadrature.
namespace ttr::cli {

/// A formula, or else a file.
struct CqData {
    formula::Expression formula;
    std::optional<io::DataFile> file;
};

/// --symbol, the method's options, --steps, --end and --dt.
std::vector<Option> problem_options();
/// A file of samples gives the steps, and the end if it has times. Options must then agree with it.
solution::Problem read_problem(const Arguments& arguments, const CqData& data = {});
solution::Problem read_problem(const Arguments& arguments, const std::optional<solution::Sampling>& sampling);

/// --data, --data-file, --column and --correct-start.
std::vector<Option> data_options();
/// `wants_text` is that of io::DataRequest. The file's notes are for the caller to show.
CqData read_data(const Arguments& arguments, bool wants_text = false, bool may_hold_u = false);

/// The file that this option names.
io::DataFile read_numbers(const Arguments& arguments, const std::string& name, const io::DataRequest& request);

/// What `apply` and `solve` are asked for, but for the data.
solution::Request read_request(const Arguments& arguments, bool solves);

/// --tolerance, --contour and --threads.
std::vector<Option> runner_options();
cq::Options read_tolerance_and_threads(const Arguments& arguments);
/// It leaves `correct_start` unset, since weights have none.
cq::Options read_runner_options(const Arguments& arguments);

formula::Expression read_formula(const Arguments& arguments, const std::string& name, formula::Dialect dialect,
                                 bool may_hold_u = false);

/// A positive decimal or fraction, exactly.
Rational read_positive(const Arguments& arguments, const std::string& name);

}  // namespace ttr::cli
