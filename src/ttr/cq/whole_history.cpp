#include "ttr/cq/whole_history.hpp"

#include <algorithm>
#include <bit>

#include "ttr/cq/blocks.hpp"

namespace ttr::cq {
namespace {

/// Within a stretch of this length samples are summed directly. They reach later ones through transforms.
constexpr std::size_t stretch = 256;

Signal part_of(const OwnedSignal& signal, std::size_t first, std::size_t count) {
    const auto cut = [&](std::span<const double> all) {
        return all.empty() ? all : all.subspan(first, std::min(count, all.size() - first));
    };
    return {cut(signal.real), cut(signal.imag)};
}

template <class Scalar>
void add_multiple(std::span<Scalar> sums, Scalar factor, const Scalar* terms) {
    for (std::size_t k = 0; k < sums.size(); ++k) {
        if constexpr (std::is_same_v<Scalar, double>) {
            sums[k] += factor * terms[k];
        } else {
            sums[k] += times(factor, terms[k]);
        }
    }
}

}  // namespace

template <class Scalar>
WholeHistory<Scalar>::WholeHistory(Signal weights, std::size_t stages, std::size_t width)
    : stages_(stages),
      width_(width),
      length_(weights.real.size() / (stages * stages)),
      weights_(stages * stages),
      first_weights_(weights_.size()),
      filters_(weights_.size()),
      samples_(stages * width),
      pending_(samples_.size(), std::vector<Scalar>(length_)) {
    for (std::size_t k = 0; k < weights.real.size(); ++k) {
        const std::size_t place = k % weights_.size();
        weights_[place].real.push_back(weights.real[k]);
        if (!weights.imag.empty()) weights_[place].imag.push_back(weights.imag[k]);
        if (k < stretch * weights_.size()) first_weights_[place].push_back(value_in<Scalar>(weights, k));
    }
}

template <class Scalar>
void WholeHistory<Scalar>::take(std::span<const Scalar> sample, std::span<Scalar> next) {
    for (std::size_t entry = 0; entry < sample.size(); ++entry) append(samples_[entry], sample[entry]);
    if (++taken_ == length_) return;
    taken_ % stretch == 0 ? pass_on() : add_directly(sample);
    for (std::size_t entry = 0; entry < next.size(); ++entry) next[entry] = pending_[entry][taken_];
}

template <class Scalar>
void WholeHistory<Scalar>::add_directly(std::span<const Scalar> sample) {
    const std::size_t count = std::min(stretch - taken_ % stretch, length_ - taken_);
    for (std::size_t place = 0; place < weights_.size(); ++place) {
        for (std::size_t entry = 0; entry < width_; ++entry) {
            add_multiple(std::span(pending_[place / stages_ * width_ + entry]).subspan(taken_, count),
                         sample[place % stages_ * width_ + entry], &first_weights_[place][1]);
        }
    }
}

/// After n samples, where 2^k is the largest power of two in n, the last 2^k are passed on to the next 2^k results.
/// So each sample meets each later result once, and takes part in one transform of each length.
template <class Scalar>
void WholeHistory<Scalar>::pass_on() {
    const std::size_t length = std::size_t{1} << std::countr_zero(taken_);
    const auto level = static_cast<std::size_t>(std::countr_zero(length / stretch));
    for (std::size_t place = 0; place < weights_.size(); ++place) {
        std::vector<Filter>& filters = filters_[place];
        if (level == filters.size()) filters.emplace_back(part_of(weights_[place], 0, 2 * length), 2 * length);
        for (std::size_t entry = 0; entry < width_; ++entry) {
            const Signal recent = part_of(samples_[place % stages_ * width_ + entry], taken_ - length, length);
            OwnedSignal padded{{recent.real.begin(), recent.real.end()}, {recent.imag.begin(), recent.imag.end()}};
            padded.real.resize(2 * recent.real.size());
            padded.imag.resize(2 * recent.imag.size());
            // The cyclic convolution wraps around into its first half only.
            const OwnedSignal sums = filters[level]({padded.real, padded.imag});
            std::vector<Scalar>& pending = pending_[place / stages_ * width_ + entry];
            for (std::size_t k = 0; k < std::min(length, length_ - taken_); ++k)
                pending[taken_ + k] += value_in<Scalar>({sums.real, sums.imag}, length + k);
        }
    }
}

template class WholeHistory<double>;
template class WholeHistory<std::complex<double>>;

}  // namespace ttr::cq
