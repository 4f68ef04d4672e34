#include "ttr/method/witness.hpp"

#include <algorithm>

#include "ttr/method/disk_zeros.hpp"
#include "ttr/method/minimum.hpp"
#include "ttr/number/polynomial_values.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::method {
namespace {

/// A point with this many decimal places: zeta = (x + iy) / 10^places, for integers x and y.
struct Point {
    Rational x;
    Rational y;
    long places;

    [[nodiscard]] Rational scale() const { return pow(Rational(10), places); }
};

/// p(zeta), as its two parts. Horner's rule runs in integers, where no step needs a gcd.
std::pair<Rational, Rational> value_at(const Polynomial& p, const Point& zeta) {
    const std::vector<Rational> a = p.coefficients();
    const Rational scale = zeta.scale();
    Rational below = 1;
    for (const Rational& coefficient : a) below = lcm(below, coefficient.denominator());
    Rational real;
    Rational imag;
    for (std::size_t k = a.size(); k-- > 0;) {
        TimeLimit::poll();
        below *= scale;
        Rational next = real * zeta.x - imag * zeta.y + a[k] * below;
        imag = real * zeta.y + imag * zeta.x;
        real = std::move(next);
    }
    return {real / below, imag / below};
}

Decimal in_full(const Rational& integer, long places) {
    if (integer.is_zero()) return {};
    std::string digits = abs(integer).to_string();
    const long exponent = std::ssize(digits) - 1 - places;
    digits.erase(digits.find_last_not_of('0') + 1);
    return {.negative = integer < 0, .digits = digits, .exponent = exponent};
}

/// Every witness passes this exact test, however it was guessed.
std::optional<Witness> try_point(const Polynomial& P, const Polynomial& Q, const Point& zeta, const Rational& ceiling) {
    if (zeta.x * zeta.x + zeta.y * zeta.y >= pow(zeta.scale(), 2)) return std::nullopt;
    const auto [p_real, p_imag] = value_at(P, zeta);
    const auto [q_real, q_imag] = value_at(Q, zeta);
    const Rational norm = q_real * q_real + q_imag * q_imag;
    if (norm.is_zero()) return std::nullopt;
    Rational value = (p_real * q_real + p_imag * q_imag) / norm;
    if (value >= ceiling) return std::nullopt;
    return Witness{in_full(zeta.x, zeta.places), in_full(zeta.y, zeta.places), std::move(value)};
}

Rational towards_zero(const Rational& value) {
    return value < 0 ? ceil(value) : floor(value);
}

long more_places(long places) {
    return places + 1 + places / 8;
}

/// Steps in from the point of the circle with this cosine, where delta is finite and Re delta is below the ceiling.
Witness just_inside(const Polynomial& P, const Polynomial& Q, const Rational& cosine, const Rational& ceiling) {
    for (long places = 1;; places = more_places(places)) {
        const Rational radius = pow(Rational(10), places) - Rational(1, 1000);
        const Rational sine = midpoint(sqrt(Ball(1 - cosine * cosine, bits_for_digits(places) + 64)));
        const Point zeta{towards_zero(radius * cosine), towards_zero(radius * sine), places};
        if (auto witness = try_point(P, Q, zeta, ceiling)) return std::move(*witness);
    }
}

/// Near a solution of delta = -1, of which the disk must have one.
Witness near_minus_one(const Polynomial& P, const Polynomial& Q) {
    const Polynomial equation = squarefree_part(P + Q);
    std::vector<ComplexBall> zeros;
    for (long most_places = 16;; most_places *= 2) {
        const long precision = 2 * bits_for_digits(most_places);
        for (long step = 0; step < 2 * most_places; ++step) zeros = improve_zeros(equation, zeros, precision);
        for (long places = 1; places <= most_places; places = more_places(places)) {
            const Rational scale = pow(Rational(10), places);
            for (const ComplexBall& zero : zeros) {
                const Point zeta{towards_zero(scale * midpoint(zero.real())),
                                 towards_zero(scale * abs(midpoint(zero.imag()))), places};
                if (auto witness = try_point(P, Q, zeta, Rational(-1, 2))) return std::move(*witness);
            }
        }
    }
}

struct LowPoint {
    RealZero cosine;
    /// Within 2^-20 of the value there, and of the least value, relatively.
    Rational value;
};

/// Where above/below is least on [-1, 1]. It must be finite there, and negative somewhere.
LowPoint lowest_point(const Polynomial& above, const Polynomial& below) {
    const BoundedPolynomial top(above);
    const BoundedPolynomial bottom(below);
    const auto value = [&](const RealZero& point, long bits) { return top.at(point, bits) / bottom.at(point, bits); };
    std::vector<Candidate> candidates{{RealZero(-1), value}, {RealZero(1), value}};
    if (const Polynomial slope = derivative(above) * below - above * derivative(below); !slope.is_zero()) {
        for (RealZero& point : zeros_between_ends(slope)) candidates.push_back({std::move(point), value});
    }
    for (long bits = 64;; bits *= 2) {
        const Ball least = enclose_minimum(candidates, bits);
        if (!least.is_negative()) continue;
        Rational guess = midpoint(least);
        if (agree(1, least / Ball(guess, 64), 20)) return {candidates.front().point, std::move(guess)};
    }
}

Witness with_depth(Witness witness, Witness::Depth depth) {
    witness.depth = depth;
    return witness;
}

}  // namespace

Witness find_witness(const Polynomial& P, const Polynomial& Q, const AStability& verdict) {
    if (verdict.negative_cosine) return just_inside(P, Q, *verdict.negative_cosine, 0);
    // The locus stays out of the left half-plane, so delta takes every value there, as it takes -1.
    return with_depth(near_minus_one(P, Q), Witness::Depth::unbounded);
}

Witness find_deepest_witness(const Polynomial& P, const Polynomial& Q, const AStability& verdict) {
    const auto unbounded = [&] { return with_depth(find_witness(P, Q, verdict), Witness::Depth::unbounded); };
    if (!verdict.negative_cosine) return unbounded();
    const Polynomial real = real_part_on_circle(P, Q);
    const Polynomial norm = real_part_on_circle(Q, Q);
    const Polynomial common = gcd(real, norm);
    const Polynomial above = real / common;
    const Polynomial below = norm / common;
    if (below(Rational(-1)).is_zero() || below(Rational(1)).is_zero() || !zeros_between_ends(below).empty()) {
        return unbounded();
    }
    const LowPoint lowest = lowest_point(above, below);
    // To the left of the whole locus, delta takes either every value or none.
    if (Q.degree() > 0 && count_zeros_in_disk(P - 2 * lowest.value * Q) > 0) return unbounded();

    // The lowest point may be a pole, which must be approached along the circle and not along the radius.
    const Rational ceiling = lowest.value * Rational(9991, 10000);
    Rational cosine = lowest.cosine.low();
    const long inwards = cosine > 0 ? -1 : 1;
    for (Rational step(1, 2); norm(cosine).is_zero() || above(cosine) / below(cosine) >= ceiling; step /= 2) {
        TimeLimit::poll();
        cosine = lowest.cosine.low() + inwards * step;
    }
    return with_depth(just_inside(P, Q, cosine, ceiling), Witness::Depth::nearly_lowest);
}

}  // namespace ttr::method
