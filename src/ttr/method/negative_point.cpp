#include "ttr/method/negative_point.hpp"

#include <vector>

#include "ttr/method/piece.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::method {
namespace {

struct Search {
    std::optional<Rational> negative_point;
    bool decided = true;
};

/// Bisects until each piece is positive. `original` has the sign of the pieces' polynomial, or is 0.
Search bisect(Piece whole, const Polynomial& original) {
    Search search;
    std::vector<Piece> pieces{std::move(whole)};
    while (!pieces.empty()) {
        const Piece piece = std::move(pieces.back());
        pieces.pop_back();
        if (piece.a[0] > piece.variation + piece.error) continue;
        if (piece.a[0] < -piece.error && original(piece.middle) < 0) return {piece.middle, true};
        if (piece.variation <= piece.error && piece.a[0] >= -2 * piece.error) {
            search.decided = false;
            continue;
        }
        for (Piece& half : piece.halves()) pieces.push_back(std::move(half));
    }
    return search;
}

}  // namespace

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

std::optional<Rational> find_negative_point(const Polynomial& polynomial) {
    if (polynomial.is_zero()) return std::nullopt;
    // This is either positive on all of [-1, 1] or negative somewhere, so a finite precision can tell which.
    const Polynomial p = without_touching_zeros(polynomial);
    for (long precision = 96;; precision *= 2) {
        const Search search = bisect(Piece::whole(p, precision), polynomial);
        if (search.decided) return search.negative_point;
    }
}

}  // namespace ttr::method
