#pragma once

#include <vector>

#include "ttr/cq/fft.hpp"

namespace ttr::cq {

/// A long complex transform in place, as short ones that fit the cache and can share threads.
/// The values are a matrix of m rows and r m columns, where m^2 divides the length. Its columns are transformed, each
/// entry is turned by a root of unity, its rows are transformed, and it is transposed.
class SplitFft {
public:
    /// Whether the length is large enough to gain, and has a large square factor.
    static bool suits(long length);

    /// With e^(sign 2 pi i jk/length).
    SplitFft(long length, int sign);

    /// The result does not depend on the threads.
    void operator()(std::complex<double>* values, int threads) const;

private:
    /// e^(sign 2 pi i exponent/length), for an exponent in [0, length).
    [[nodiscard]] std::complex<double> root(long exponent) const;
    /// Each takes these indices of its m or r m.
    void transform_columns(std::complex<double>* values, long begin, long end) const;
    void transform_rows(std::complex<double>* values, long begin, long end) const;
    void transpose_strip(std::complex<double>* values, long first) const;

    long rows_;
    long columns_;
    FftwPlan column_plan_;
    FftwPlan row_plan_;
    /// The roots of the exponents k m, and those of the exponents below m less 1.
    std::vector<std::complex<double>> coarse_;
    std::vector<std::complex<double>> fine_;
};

}  // namespace ttr::cq
