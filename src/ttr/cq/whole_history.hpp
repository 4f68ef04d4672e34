#pragma once

#include <vector>

#include "ttr/cq/filter.hpp"

namespace ttr::cq {

/// A convolution whose samples come one by one, in O(N log^2 N) for all. The scalar is double or complex.
template <class Scalar>
class WholeHistory {
public:
    /// The weights are matrices of this many stages, by rows, and there is one for each sample to come. A sample has
    /// `width` entries for each stage.
    WholeHistory(Signal weights, std::size_t stages, std::size_t width);

    /// Takes the next sample, and writes what all samples so far add to the result after it, if there is one.
    void take(std::span<const Scalar> sample, std::span<Scalar> next);

    /// The samples so far of one entry.
    [[nodiscard]] Signal samples(std::size_t entry) const { return {samples_[entry].real, samples_[entry].imag}; }

private:
    void add_directly(std::span<const Scalar> sample);
    void pass_on();

    std::size_t stages_;
    std::size_t width_;
    std::size_t length_;
    std::size_t taken_ = 0;
    /// For each entry of the matrices: all its values, the first few, and its filter at each level.
    std::vector<OwnedSignal> weights_;
    std::vector<std::vector<Scalar>> first_weights_;
    std::vector<std::vector<Filter>> filters_;
    /// For each entry of a sample: its values, and what the samples so far add to each of its results.
    std::vector<OwnedSignal> samples_;
    std::vector<std::vector<Scalar>> pending_;
};

extern template class WholeHistory<double>;
extern template class WholeHistory<std::complex<double>>;

/// Value k, of which a real scalar takes the real part.
template <class Scalar>
Scalar value_in(Signal signal, std::size_t k) {
    if constexpr (std::is_same_v<Scalar, double>) {
        return signal.real[k];
    } else {
        return {signal.real[k], signal.imag.empty() ? 0 : signal.imag[k]};
    }
}

template <class Scalar>
void append(OwnedSignal& signal, Scalar value) {
    signal.real.push_back(std::real(value));
    if constexpr (!std::is_same_v<Scalar, double>) signal.imag.push_back(value.imag());
}

}  // namespace ttr::cq
