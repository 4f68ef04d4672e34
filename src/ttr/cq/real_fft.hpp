#pragma once

#include <span>
#include <vector>

#include "ttr/cq/simd.hpp"
#include "ttr/cq/split_fft.hpp"

namespace ttr::cq {

/// Transforms between reals x_j and half of their spectrum, the sums of x_j e^(-decay j) e^(-2 pi i jk/length).
/// A convolution does not care for the order of the frequencies, so they stay as SplitFft leaves them.
/// It may be run on several threads at once, and no result depends on `threads`.
class RealFft {
public:
    RealFft(long length, double decay, int threads);

    /// Of the values times the factor, followed by zeros. The first value has a factor of its own.
    [[nodiscard]] Buffer spectrum(std::span<const double> values, double factor, double first_factor) const;
    /// From the frequencies 0 to length/2, in that order.
    [[nodiscard]] Buffer arranged(const Buffer& frequencies) const;
    /// The first values times 2^exponent, from the conjugate of their spectrum, which is overwritten.
    [[nodiscard]] std::vector<double> values(const Buffer& conjugate, long count, int exponent = 0) const;
    /// The same, but the spectrum is kept.
    [[nodiscard]] std::vector<double> values_beside(const Buffer& conjugate, long count) const;
    /// The values() of the product of spectrum(values, factor, first_factor) with another, in fewer passes over memory.
    [[nodiscard]] std::vector<double> convolved(std::span<const double> values, double factor, double first_factor,
                                                const Buffer& other, int exponent) const;

    /// Calls visit(k) with the place of each frequency in a spectrum.
    template <class Visit>
    void for_each_frequency(const Visit& visit) const {
        split_.in_shares(kept_rows_, 1, threads_, [&](long begin, long end) {
            vectorised([visit, begin, end, pitch = pitch_, columns = split_.columns()] {
                for (long row = begin; row < end; ++row) {
                    for (long k = row * pitch; k < row * pitch + columns; ++k) visit(k);
                }
            });
        });
    }

private:
    /// The first half of the way to a spectrum, and the two halves of the way back.
    [[nodiscard]] Buffer transform_columns(std::span<const double> values, double factor, double first_factor) const;
    void restore_rows(const Buffer& conjugate, const Buffer& rows) const;
    [[nodiscard]] std::vector<double> restore_columns(const Buffer& rows, long count, int exponent) const;

    /// Each takes a strip of real columns, from `first` on, as half as many complex ones.
    void damp(std::span<const double> values, double factor, long first, const SplitFft::Strip& strip) const;
    void separate(const SplitFft::Strip& strip, long first, const Buffer& spectrum) const;
    void combine(const Buffer& spectrum, long first, const SplitFft::Strip& strip) const;
    void undamp(const SplitFft::Strip& strip, long first, int exponent, std::span<double> values) const;

    [[nodiscard]] long width_from(long first) const;
    [[nodiscard]] long mirror_of(long row) const { return row == 0 ? 0 : split_.rows() - row; }

    SplitFft split_;
    /// The transform of a real column is its own mirror image, so the lower rows are left out.
    long kept_rows_;
    /// It leaves room for the partner of an odd last column.
    long pitch_;
    int threads_;
    /// The product of the two is e^(-decay j).
    std::vector<double> row_damping_;
    std::vector<double> column_damping_;
};

}  // namespace ttr::cq
