#pragma once

#include <iosfwd>

#include "ttr/cq/oblivious_history.hpp"

/// An oblivious stepper as bytes. docs/stepping.md gives the format.
namespace ttr::cq {

/// What a stepper knows beside its history.
struct Progress {
    bool is_complex = false;
    bool corrects_start = false;
    std::size_t taken = 0;
    /// The largest entry of the first sample, and of all.
    double start_size = 0;
    double data_size = 0;
    /// The latest result, and what the samples add to the next. A complex entry takes two places.
    std::vector<double> latest{};
    std::vector<double> next{};
};

/// Throws std::runtime_error if the stream fails.
void write_state(std::ostream& stream, const Progress& progress, const ObliviousHistory& history);

/// Throws InputError unless the stream holds a whole and undamaged state.
std::pair<Progress, ObliviousHistory> read_state(std::istream& stream);

}  // namespace ttr::cq
