#pragma once

#include "ttr/cq/modes.hpp"

namespace ttr::cq {

/// A convolution whose real samples come one by one, and are forgotten once they have left the head.
class ObliviousHistory {
public:
    /// Throws InputError for modes that make no sense, or do not fit the memory.
    ObliviousHistory(Modes modes, std::size_t width);

    /// Takes sample n, and writes what all samples so far add to result n + 1.
    void take(std::size_t n, std::span<const double> sample, std::span<double> next);

    [[nodiscard]] const Modes& modes() const { return modes_; }
    /// Row n mod the head's length holds sample n. Then each mode has a row for its real and one for its imaginary
    /// part.
    [[nodiscard]] std::size_t rows() const { return modes_.head.size() + 2 * modes_.rates.size(); }
    [[nodiscard]] double& at(std::size_t row, std::size_t entry) { return state_[index_of(row, entry)]; }
    [[nodiscard]] double at(std::size_t row, std::size_t entry) const { return state_[index_of(row, entry)]; }

private:
    [[nodiscard]] std::size_t index_of(std::size_t row, std::size_t entry) const;

    Modes modes_;
    std::size_t width_;
    /// exp(rate) - 1 for each mode. A rounded exp(rate) would cost n eps after n steps.
    std::vector<Complex> changes_;
    /// What a mode adds to a result.
    std::vector<Complex> gains_;
    /// All rows of a block of entries lie together, so that a step reads the memory once, from start to end.
    std::vector<double> state_;
};

}  // namespace ttr::cq
