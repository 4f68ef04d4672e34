#include "ttr/cq/oblivious_history.hpp"

#include <algorithm>
#include <cmath>

#include "ttr/cq/exponentials.hpp"
#include "ttr/cq/problem.hpp"
#include "ttr/cq/simd.hpp"
#include "ttr/machine.hpp"

namespace ttr::cq {
namespace {

void add_sample(double weight, const double* __restrict sample, double* __restrict sums, long count) {
    for (long k = 0; k < count; ++k) sums[k] += weight * sample[k];
}

void advance_mode(Complex change, Complex gain, const double* __restrict leaving, double* __restrict real,
                  double* __restrict imag, double* __restrict sums, long count) {
    for (long k = 0; k < count; ++k) {
        const double x = real[k];
        const double y = imag[k];
        real[k] = x + (leaving[k] + change.real() * x - change.imag() * y);
        imag[k] = y + (change.real() * y + change.imag() * x);
        sums[k] += gain.real() * real[k] - gain.imag() * imag[k];
    }
}

}  // namespace

ObliviousHistory::ObliviousHistory(Modes modes, std::size_t width) : modes_(std::move(modes)), width_(width) {
    require_valid(modes_.grid);
    if (modes_.head.empty() || modes_.rates.size() != modes_.amplitudes.size()) {
        throw InputError("modes need a head of at least one weight, and one amplitude for each rate");
    }
    for (std::size_t k = 0; k < modes_.rates.size(); ++k) {
        changes_.push_back(expm1(modes_.rates[k]));
        gains_.push_back(modes_.amplitudes[k] * std::exp(static_cast<double>(modes_.head.size()) * modes_.rates[k]));
    }
    if (!std::isfinite(largest(modes_.head) + largest_part(changes_) + largest_part(gains_))) {
        throw InputError("a weight, a rate or an amplitude of the modes is infinite or not a number");
    }
    require_memory(static_cast<double>(rows() + 3) * static_cast<double>(width) * sizeof(double),
                   "Take fewer unknowns.");
    state_.resize(rows() * width);
}

std::size_t ObliviousHistory::index_of(std::size_t row, std::size_t entry) const {
    const std::size_t first = entry - entry % block_size;
    return first * rows() + row * std::min<std::size_t>(block_size, width_ - first) + entry % block_size;
}

void ObliviousHistory::take(std::size_t n, std::span<const double> sample, std::span<double> next) {
    const long head = std::ssize(modes_.head);
    const long newest = static_cast<long>(n) % head;
    const long oldest = (newest + 1) % head;
    vectorised([&] {
        for_each_block(0, std::ssize(sample), [&](long first, long count) {
            const auto row = [start = &at(0, first), count](long k) { return start + k * count; };
            std::copy_n(&sample[first], count, row(newest));
            double* const sums = &next[first];
            std::fill_n(sums, count, 0);
            for (long k = 0; k < head; ++k) {
                if (k != oldest)
                    add_sample(modes_.head[k < oldest ? oldest - k : oldest - k + head], row(k), sums, count);
            }
            for (long k = 0; k < std::ssize(changes_); ++k) {
                advance_mode(changes_[k], gains_[k], row(oldest), row(head + 2 * k), row(head + 2 * k + 1), sums,
                             count);
            }
        });
    });
}

}  // namespace ttr::cq
