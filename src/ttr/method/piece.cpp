#include "ttr/method/piece.hpp"

#include <algorithm>

#include "ttr/number/work_limit.hpp"

namespace ttr::method {
namespace {

Piece cut(const Polynomial& model, long error, Rational middle, Rational radius) {
    TimeLimit::poll();
    std::vector<Rational> a = model.coefficients();
    if (a.empty()) a.emplace_back();
    Rational variation;
    for (std::size_t k = 0; k < a.size(); ++k) {
        a[k] = a[k].sign() < 0 ? ceil(a[k]) : floor(a[k]);
        if (k > 0) variation += abs(a[k]);
    }
    error += std::ssize(a);  // Each cut is below 1.
    return {std::move(a), error, std::move(variation), std::move(middle), std::move(radius)};
}

}  // namespace

Piece Piece::whole(const Polynomial& p, long precision) {
    const Rational size = std::min(abs(p(Rational(-1))), abs(p(Rational(1))));
    const long size_bits = size.numerator().bits() - size.denominator().bits();
    return cut(p * pow(Rational(2), precision - size_bits), 0, 0, 1);
}

std::array<Piece, 2> Piece::halves() const {
    const Polynomial model(a);
    const auto half = [&](long side) {
        return cut(model((Polynomial::monomial(1) + side) / 2), error, middle + side * radius / 2, radius / 2);
    };
    return {half(-1), half(1)};
}

}  // namespace ttr::method
