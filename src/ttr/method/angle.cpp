// Take the widest sector that the boundary locus delta(e^(i theta)) does not enter. In it, the number of solutions of
// delta(zeta) = z in the disk cannot change, so the single point z = -1 tells whether all of it is stable.

#include "ttr/method/angle.hpp"

#include <algorithm>

#include "ttr/method/a_stability.hpp"
#include "ttr/method/disk_zeros.hpp"
#include "ttr/method/minimum.hpp"
#include "ttr/method/negative_point.hpp"
#include "ttr/number/polynomial_values.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::method {
namespace {

constexpr long first_bits = 64;

/// With t = cos(theta), delta is a positive multiple of G(t) (R(t) + i sin(theta) I(t)), where R and I have no common
/// zero. At a zero or a pole of odd order on the circle, G changes sign and the direction of delta is reversed.
struct Direction {
    Polynomial G;
    Polynomial R;
    Polynomial I;
};

Direction direction_of(const Polynomial& P, const Polynomial& Q) {
    const Polynomial real = real_part_on_circle(P, Q);
    const Polynomial imaginary = imaginary_part_on_circle(P, Q);
    const Polynomial common = gcd(real, imaginary);
    return {without_touching_zeros(common), real / common, imaginary / common};
}

/// Whether delta points along the negative real axis somewhere on the circle, if only in a limit.
bool reaches_negative_axis(const Direction& direction) {
    const auto& [G, R, I] = direction;
    if (I.is_zero()) return true;
    const Polynomial real = G * R;
    // Where R is 0 at an end, it vanishes like sin^2, and the direction is vertical.
    if (real(Rational(-1)) < 0 || real(Rational(1)) < 0) return true;
    if (!zeros_between_ends(gcd(G, I)).empty()) return true;
    const BoundedPolynomial bounded(real);
    for (RealZero& crossing : zeros_between_ends(I)) {
        std::optional<int> sign;
        for (long bits = first_bits; !sign; bits *= 2) {
            crossing.refine(bits);
            sign = bounded.at(crossing, bits).sign();
        }
        if (sign < 0) return true;
    }
    return false;
}

/// |arg(-delta)| in degrees, at the points where the direction is reversed and where it stops turning.
std::vector<Candidate> candidates_for(const Direction& direction) {
    const auto& [G, R, I] = direction;
    const Polynomial t = Polynomial::monomial(1);
    struct Bounded {
        BoundedPolynomial G, R, I, sin_squared;
    };
    const auto parts = std::make_shared<const Bounded>(
        Bounded{BoundedPolynomial(G), BoundedPolynomial(R), BoundedPolynomial(I), BoundedPolynomial(1 - t * t)});
    const auto degrees = [parts](const RealZero& point, long bits, const Ball& leftwards) {
        const Ball upwards = abs(sqrt(parts->sin_squared.at(point, bits)) * parts->I.at(point, bits));
        return 90 - 180 * log(ComplexBall(upwards, leftwards)).imag() / Ball::pi(leftwards.precision());
    };
    const auto at_reversal = [=](const RealZero& point, long bits) {
        return degrees(point, bits, abs(parts->R.at(point, bits)));
    };
    const auto at_turn = [=](const RealZero& point, long bits) {
        const Ball g = parts->G.at(point, bits);
        return degrees(point, bits, -g / abs(g) * parts->R.at(point, bits));
    };

    // The numerator of the derivative of sin(theta) I/R.
    const Polynomial turning = squarefree_part(t * I * R + (1 - t * t) * (I * derivative(R) - derivative(I) * R));
    std::vector<Candidate> candidates;
    for (RealZero& point : zeros_between_ends(G)) candidates.push_back({std::move(point), at_reversal});
    for (RealZero& point : zeros_between_ends(turning / gcd(turning, G))) {
        candidates.push_back({std::move(point), at_turn});
    }
    return candidates;
}

/// Whether the angle at each candidate is a multiple of 180/n degrees: whether (R + i sin(theta) I)^n is real.
bool are_multiples(const Direction& direction, const std::vector<Candidate>& candidates, long n) {
    const Polynomial minus_sin_squared = Polynomial::monomial(2) - 1;
    Polynomial real = 1;
    Polynomial imaginary;
    for (long k = 0; k < n; ++k) {
        TimeLimit::poll();
        Polynomial next = real * direction.R + minus_sin_squared * imaginary * direction.I;
        imaginary = real * direction.I + imaginary * direction.R;
        real = std::move(next);
    }
    return std::ranges::all_of(candidates, [&](const Candidate& c) { return c.point.is_zero_of(imaginary); });
}

/// No ball decides how to round an angle such as 22.5 to two digits, so it is recognised exactly.
std::optional<Decimal> round_tie(const Direction& direction, const std::vector<Candidate>& candidates,
                                 const Ball& angle, int digits) {
    constexpr long finest_fraction = 720;
    const std::optional<Decimal> tie = round_to_digits(angle, digits + 1);
    if (!tie) return std::nullopt;
    const Rational n = (tie->exact() / 180).denominator();
    if (n > finest_fraction || !agree(angle, Ball(tie->exact(), 2 * first_bits), first_bits)) return std::nullopt;
    if (!are_multiples(direction, candidates, n.to_long().value_or(1))) return std::nullopt;
    return round_to_digits(tie->exact(), digits);
}

}  // namespace

Angle stability_angle(const Polynomial& P, const Polynomial& Q, int digits) {
    const Direction direction = direction_of(P, Q);
    if (reaches_negative_axis(direction) || count_zeros_in_disk(P + Q) > 0) return {};
    std::vector<Candidate> candidates = candidates_for(direction);
    for (long bits = first_bits;; bits *= 2) {
        const Ball angle = enclose_minimum(candidates, bits);
        std::optional<Decimal> rounded = round_to_digits(angle, digits);
        if (!rounded) rounded = round_tie(direction, candidates, angle, digits);
        if (!rounded) continue;
        if (rounded->exact() < 90) return {*rounded};
        const Ball shortfall = 90 - angle;
        if (agree(1, shortfall / Ball(midpoint(shortfall), first_bits), 20)) {
            return {*rounded, round_to_digits(midpoint(shortfall), 3)};
        }
    }
}

}  // namespace ttr::method
