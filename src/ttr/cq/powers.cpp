#include "ttr/cq/powers.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ttr::cq {

using Complex = std::complex<double>;

Complex half_turn(long numerator, long denominator) {
    // In integers, the angle is a whole number of quarter turns and a rest of at most an eighth.
    const long reduced = (numerator % (2 * denominator) + 2 * denominator) % (2 * denominator);
    const long quarters = (4 * reduced + denominator) / (2 * denominator);
    const double rest = std::numbers::pi * static_cast<double>(2 * reduced - quarters * denominator) /
                        static_cast<double>(2 * denominator);
    const double c = std::cos(rest);
    const double s = std::sin(rest);
    return std::array<Complex, 4>{{{c, s}, {-s, c}, {-c, -s}, {s, -c}}}[quarters % 4];
}

double exp_of_product(double rate, long j) {
    // The rounding error of the exponent would come out multiplied by its size.
    const double exponent = rate * static_cast<double>(j);
    const double lost = std::fma(rate, static_cast<double>(j), -exponent);
    return std::exp(exponent) * (1 + lost);
}

Powers::Powers(double rate, long numerator, long denominator, long longest)
    : rate_(rate), numerator_(numerator), denominator_(denominator) {
    for (long k = 0; k < std::min(block_size, longest); ++k) table_[k] = (*this)(k);
}

Complex Powers::operator()(long j) const {
    return exp_of_product(rate_, j) * half_turn(numerator_ * j, denominator_);
}

}  // namespace ttr::cq
