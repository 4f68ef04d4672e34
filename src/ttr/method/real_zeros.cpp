#include "ttr/method/real_zeros.hpp"

#include <algorithm>
#include <optional>

#include "ttr/method/negative_point.hpp"
#include "ttr/method/piece.hpp"
#include "ttr/number/polynomial_values.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::method {
namespace {

/// A ball that has a sign.
Ball signed_value(const Polynomial& p, const Rational& point) {
    TimeLimit::poll();
    // On [-1, 1], the terms of a polynomial can exceed its values by (1 + sqrt 2)^degree.
    long precision = point.bits() + 3 * p.degree() / 2 + 128;
    for (; precision < p.bits() + p.degree() * point.bits(); precision *= 4) {
        Ball value = evaluate(p, Ball(point, precision));
        if (value.sign()) return value;
    }
    return {p(point), precision};
}

bool is_monotone(const Piece& piece, long degree) {
    Rational rest = degree * piece.error;
    for (long k = 2; k < std::ssize(piece.a); ++k) rest += k * abs(piece.a[k]);
    return piece.a.size() > 1 && abs(piece.a[1]) > rest;
}

/// Bisects until each piece is free of zeros or monotone. Empty if the precision runs out first.
std::optional<std::vector<RealZero>> isolate(const std::shared_ptr<const Polynomial>& p, long precision) {
    std::vector<RealZero> zeros;
    std::vector<Piece> pieces{Piece::whole(*p, precision)};
    while (!pieces.empty()) {
        const Piece piece = std::move(pieces.back());
        pieces.pop_back();
        if (abs(piece.a[0]) > piece.variation + piece.error) continue;
        if (is_monotone(piece, p->degree())) {
            const Rational low = piece.middle - piece.radius;
            const Rational high = piece.middle + piece.radius;
            const Ball at_high = signed_value(*p, high);
            // A zero between two pieces belongs to the left one.
            if (at_high.sign() == 0) zeros.emplace_back(high);
            const Ball at_low = signed_value(*p, low);
            if (at_low.sign().value_or(0) * at_high.sign().value_or(0) < 0) zeros.emplace_back(p, low, high);
            continue;
        }
        if (piece.variation <= piece.error) return std::nullopt;
        for (Piece& half : piece.halves()) pieces.push_back(std::move(half));
    }
    return zeros;
}

}  // namespace

Polynomial squarefree_part(const Polynomial& polynomial) {
    return polynomial / gcd(polynomial, derivative(polynomial));
}

RealZero::RealZero(std::shared_ptr<const Polynomial> polynomial, Rational low, Rational high)
    : polynomial_(std::move(polynomial)),
      low_(std::move(low)),
      high_(std::move(high)),
      at_low_(signed_value(*polynomial_, low_)),
      at_high_(signed_value(*polynomial_, high_)) {}

void RealZero::split_at(const Rational& point) {
    if (point <= low_ || point >= high_) return;
    Ball value = signed_value(*polynomial_, point);
    if (value.sign() == 0) {
        low_ = high_ = point;
    } else if (value.sign() == at_low_.sign()) {
        low_ = point;
        at_low_ = std::move(value);
    } else {
        high_ = point;
        at_high_ = std::move(value);
    }
}

// Quadratic interval refinement: the secant picks one of 2^gain cells, and signs alone decide what is kept.
void RealZero::refine(long bits) {
    const Rational goal = pow(Rational(2), -bits);
    while (high_ - low_ > goal) {
        const Rational cells = pow(Rational(2), std::min(gain_, ceil((high_ - low_) / goal).bits()));
        const Rational cell = (high_ - low_) / cells;
        const Rational left = low_ + floor(cells * midpoint(at_low_ / (at_low_ - at_high_))) * cell;
        split_at(left);
        split_at(left + cell);
        if (high_ - low_ <= cell) {
            gain_ *= 2;
        } else {
            gain_ = std::max(2L, std::min(gain_, cells.bits()) / 2);
            split_at((low_ + high_) / 2);
        }
    }
}

bool RealZero::is_zero_of(const Polynomial& other) const {
    if (low_ == high_) return other(low_).is_zero();
    const Polynomial common = gcd(*polynomial_, other);
    return signed_value(common, low_).sign() != signed_value(common, high_).sign();
}

std::vector<RealZero> zeros_between_ends(const Polynomial& polynomial) {
    const auto p = std::make_shared<const Polynomial>(without_touching_zeros(squarefree_part(polynomial)));
    for (long precision = 96;; precision *= 2) {
        if (auto zeros = isolate(p, precision)) return std::move(*zeros);
    }
}

}  // namespace ttr::method
