#pragma once

#include <span>
#include <string>
#include <vector>

#include "cli/cq_options.hpp"
#include "cli/plot_file.hpp"
#include "ttr/io/output.hpp"
#include "ttr/io/plot.hpp"
#include "ttr/solution/run.hpp"

namespace ttr::cli {

/// --format, --output and --plot.
std::vector<Option> cq_output_options();

/// What a result is of.
struct Heading {
    /// Such as "Weights".
    std::string title;
    plot::Label quantity;
    const solution::Problem& problem;
};

/// The problem's, or the one that was picked for an accuracy.
std::string method_of(const Heading& heading, const solution::Outcome& outcome);

/// Where the result of `weights`, `apply` or `solve` goes, and in what form. Make it before the work starts.
/// A result without values, as after an overflow, is written only as JSON.
class CqOutput {
public:
    explicit CqOutput(const Arguments& arguments);

    [[nodiscard]] const std::string& format() const { return format_; }

    /// The memory that writing and drawing take.
    [[nodiscard]] double bytes_per_number() const;

    /// Each also shows the warnings, and returns the exit code.
    [[nodiscard]] int write(const Heading& heading, const solution::Outcome& outcome,
                            std::vector<std::string> notes = {}) const;
    [[nodiscard]] int write(const Heading& heading, const certified::RoundedWeights& weights,
                            const std::vector<std::string>& warnings) const;

private:
    const Arguments& arguments_;
    std::string format_;
    io::Output output_;
    PlotFile plot_;
};

}  // namespace ttr::cli
