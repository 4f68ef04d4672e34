#pragma once

#include <algorithm>
#include <complex>
#include <limits>

#include "ttr/cq/blocks.hpp"
#include "ttr/cq/simd.hpp"
#include "ttr/number/parallel.hpp"

namespace ttr::cq {

/// e^(i pi numerator/denominator), each part to about an ulp even where it is small.
std::complex<double> half_turn(long numerator, long denominator);

/// e^(rate j), to about an ulp however large the exponent is.
double exp_of_product(double rate, long j);

/// The powers z^j of z = e^(rate + i pi numerator/denominator), each to a few ulps however large j is.
class Powers {
public:
    /// No range that is visited may be longer than `longest`.
    Powers(double rate, long numerator, long denominator, long longest = std::numeric_limits<long>::max());

    /// Calls visit(j, z^j) for j in [begin, end).
    template <class Visit>
    void for_each(long begin, long end, const Visit& visit) const {
        for_each_block(begin, end, [&](long first, long count) {
            const std::complex<double> base = (*this)(first);
            vectorised([&] {
                for (long k = 0; k < count; ++k) visit(first + k, times(base, table_[k]));
            });
        });
    }

    /// The same calls, from several threads.
    template <class Visit>
    void for_each(long begin, long end, int threads, const Visit& visit) const {
        constexpr long chunk = 256 * block_size;
        parallel_for((end - begin + chunk - 1) / chunk, threads, [&](std::size_t index) {
            const long first = begin + static_cast<long>(index) * chunk;
            for_each(first, std::min(first + chunk, end), visit);
        });
    }

    std::complex<double> operator()(long j) const;

private:
    double rate_;
    long numerator_;
    long denominator_;
    Block<std::complex<double>> table_;
};

}  // namespace ttr::cq
