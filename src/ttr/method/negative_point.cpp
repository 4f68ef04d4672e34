#include "ttr/method/negative_point.hpp"

#include <algorithm>
#include <vector>

#include "ttr/number/work_limit.hpp"

namespace ttr::method {
namespace {

/// Divides out the squares, and the zeros at the ends. That keeps the sign in (-1, 1), and what is left is either
/// positive on all of [-1, 1] or negative somewhere, so a finite precision can tell which.
Polynomial without_touching_zeros(Polynomial p) {
    // A zero of multiplicity m in p has m - 1 in `repeated`. Each round removes two from both, where it can.
    for (Polynomial repeated = gcd(p, derivative(p)); repeated.degree() > 0;) {
        TimeLimit::poll();
        const Polynomial distinct = repeated / gcd(repeated, derivative(repeated));
        p = p / (distinct * distinct);
        repeated = repeated / distinct;
        repeated = repeated / gcd(repeated, distinct);
    }
    for (const long end : {-1, 1}) {
        if (p(Rational(end)).is_zero()) p = p / (1 - end * Polynomial::monomial(1));
    }
    return p;
}

/// The function at middle + radius s, for |s| <= 1, is within `error` of the polynomial `model` in s.
struct Piece {
    Polynomial model;
    long error;
    Rational middle;
    Rational radius;
};

struct Search {
    std::optional<Rational> negative_point;
    bool decided = true;
};

/// Bisects [-1, 1] until each piece is positive. The models are cut to integer coefficients, so that their degree and
/// size fall as the pieces shrink; exact ones would grow with every step. `original` has the sign of `scaled`, or is 0.
Search bisect(const Polynomial& scaled, const Polynomial& original) {
    Search search;
    std::vector<Piece> pieces{{scaled, 0, 0, 1}};
    while (!pieces.empty()) {
        TimeLimit::poll();
        const Piece piece = std::move(pieces.back());
        pieces.pop_back();
        std::vector<Rational> a = piece.model.coefficients();
        if (a.empty()) a.emplace_back();
        Rational variation;
        for (std::size_t k = 0; k < a.size(); ++k) {
            a[k] = a[k].sign() < 0 ? ceil(a[k]) : floor(a[k]);
            if (k > 0) variation += abs(a[k]);
        }
        const long error = piece.error + std::ssize(a);  // Each cut is below 1.

        if (a[0] > variation + error) continue;
        if (a[0] < -error && original(piece.middle) < 0) return {piece.middle, true};
        if (variation <= error && a[0] >= -2 * error) {
            search.decided = false;
            continue;
        }
        const Polynomial model(a);
        const Rational radius = piece.radius / 2;
        for (const long side : {-1, 1}) {
            pieces.push_back(
                {model((Polynomial::monomial(1) + side) / 2), error, piece.middle + side * radius, radius});
        }
    }
    return search;
}

}  // namespace

std::optional<Rational> find_negative_point(const Polynomial& polynomial) {
    if (polynomial.is_zero()) return std::nullopt;
    const Polynomial p = without_touching_zeros(polynomial);
    const Rational size = std::min(abs(p(Rational(-1))), abs(p(Rational(1))));
    const long size_bits = size.numerator().bits() - size.denominator().bits();
    for (long precision = 96;; precision *= 2) {
        const Search search = bisect(p * pow(Rational(2), precision - size_bits), polynomial);
        if (search.decided) return search.negative_point;
    }
}

}  // namespace ttr::method
