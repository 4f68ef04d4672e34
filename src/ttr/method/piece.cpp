#include "ttr/method/piece.hpp"

#include <algorithm>

#include "ttr/number/halving.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::method {
namespace {

/// From coefficients that have just been cut to integers.
Piece after_cut(std::vector<Rational> a, long error, Rational middle, Rational radius) {
    TimeLimit::poll();
    Rational variation;
    for (std::size_t k = 1; k < a.size(); ++k) {
        if (a[k].sign() < 0) {
            variation -= a[k];
        } else {
            variation += a[k];
        }
    }
    error += std::ssize(a);  // Each cut is below 1.
    return {std::move(a), error, std::move(variation), std::move(middle), std::move(radius)};
}

}  // namespace

Piece Piece::whole(const Polynomial& p, long precision) {
    const Rational size = std::min(abs(p(Rational(-1))), abs(p(Rational(1))));
    const long size_bits = size.numerator().bits() - size.denominator().bits();
    std::vector<Rational> a = (p * pow(Rational(2), precision - size_bits)).coefficients();
    if (a.empty()) a.emplace_back();
    for (Rational& coefficient : a) coefficient = coefficient.sign() < 0 ? ceil(coefficient) : floor(coefficient);
    return after_cut(std::move(a), 0, 0, 1);
}

std::array<Piece, 2> Piece::halves() const {
    const Rational step = radius / 2;
    return {after_cut(truncated_half(a, -1), error, middle - step, step),
            after_cut(truncated_half(a, 1), error, middle + step, step)};
}

}  // namespace ttr::method
