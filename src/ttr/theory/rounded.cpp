#include "ttr/theory/rounded.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <optional>
#include <stdexcept>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/number/algebraic.hpp"
#include "ttr/theory/limits.hpp"

namespace ttr {
namespace {

/// A ball never decides a tie, and only a rational can be one. Up to this order the values are computed exactly to find
/// the rationals. Past it there is none as far as J = 10000, since each value differs from a Galois conjugate.
constexpr int last_order_with_rationals = 5;

/// Turns an endless loop into an error, should a tie lie past the orders that were searched.
constexpr int max_doublings = 5;

/// Leaves a value undecided about once in 2^48.
constexpr long guard_bits = 48;

struct ToDigits {
    using Result = Decimal;
    int digits;

    [[nodiscard]] long bits() const { return bits_for_digits(digits); }
    auto operator()(const auto& value) const { return round_to_digits(value, digits); }
};

struct ToDouble {
    using Result = double;

    static long bits() { return std::numeric_limits<double>::digits; }
    auto operator()(const auto& value) const { return round_to_double(value); }
};

/// The small values near the end of a list are differences of large terms, which costs a few powers of n.
long bits_lost_to_cancellation(int order) {
    return 6L * static_cast<long>(std::bit_width(static_cast<unsigned>(order) + 1));
}

/// Dividing by e^2 - 2e + 1 widens balls by r = 1 + sqrt 2 a step, and so those of (2e - 1)^n by (2r + 1)^n <
/// 2^(2.55n).
long bits_lost(int order, Basis basis) {
    return bits_lost_to_cancellation(order) + (basis == Basis::c ? 255L * order / 100 : 0);
}

/// Rounds the list `enclose(y)`, at a precision that is doubled until each entry is decided.
/// An entry that `exact` shows to be rational is rounded from there.
template <class Round, class Enclose>
std::vector<typename Round::Result> decide(int order, long lost_bits, Round round, Enclose enclose,
                                           const std::vector<Algebraic>& exact) {
    std::vector<typename Round::Result> results;
    long bits = round.bits() + lost_bits + guard_bits;
    for (int doublings = 0; doublings <= max_doublings; ++doublings, bits *= 2) {
        const std::vector<Ball> balls = enclose(cos_pi(Rational(1, order + 1), bits));
        results.reserve(balls.size());
        for (std::size_t k = results.size(); k < balls.size(); ++k) {
            const auto rational = k < exact.size() ? exact[k].to_rational() : std::nullopt;
            auto rounded = rational ? std::optional(round(*rational)) : round(balls[k]);
            if (!rounded) break;
            results.push_back(std::move(*rounded));
        }
        if (results.size() == balls.size()) return results;
    }
    throw std::runtime_error(
        fmt::format("the rounding of value {} of J = {} is undecided at {} bits", results.size(), order, bits / 2));
}

/// `formula(y)` in exact arithmetic, or nothing at an order without rational values.
template <class Formula>
std::vector<Algebraic> exact_if_any_is_rational(int order, Formula formula) {
    if (order > last_order_with_rationals) return {};
    return formula(NumberField::cosine(order + 1).generator());
}

template <class Round>
std::vector<typename Round::Result> values(int order, Basis basis, Round round) {
    const auto formula = [&](const auto& y) { return coefficients(order, basis, y); };
    return decide(order, bits_lost(order, basis), round, formula, exact_if_any_is_rational(order, formula));
}

template <class Round>
Summary<typename Round::Result> summary(int order, Round round) {
    const auto algebraic = [&](const auto& y) {
        return std::vector{closed_form::error_constant(y), closed_form::delta_at_minus_one(order, y)};
    };
    const auto with_area = [&](const Ball& y) {  // The area is transcendental, and so never a tie.
        std::vector<Ball> balls = algebraic(y);
        balls.push_back(Ball::pi(y.precision()) * closed_form::area_over_pi(order, y));
        return balls;
    };
    const auto results =
        decide(order, bits_lost_to_cancellation(order), round, with_area, exact_if_any_is_rational(order, algebraic));
    return {.error_constant = results[0], .area = results[2], .delta_at_minus_one = results[1]};
}

}  // namespace

std::vector<Decimal> rounded_values(int order, Basis basis, int digits) {
    limits::require_size(order, basis, digits);
    return values(order, basis, ToDigits{digits});
}

double bytes_for_rounded_values(int order, Basis basis, int digits) {
    limits::require_size(order, basis, digits);
    constexpr long overhead = 160;  // A Ball, a Decimal, and what the allocator adds to each.
    const long limbs = (bits_for_digits(digits) + bits_lost(order, basis) + guard_bits) / 8;
    return static_cast<double>(coefficient_count(order, basis) * (limbs + digits + overhead));
}

Summary<Decimal> rounded_summary(int order, int digits) {
    limits::require_order(order);
    limits::require_digits(digits);
    return summary(order, ToDigits{digits});
}

std::vector<double> double_values(int order, Basis basis) {
    limits::require_order(order, basis);
    std::vector<double> result = values(order, basis, ToDouble{});
    if (std::ranges::any_of(result, [](double value) { return std::isinf(value); })) {
        throw InputError(fmt::format("at J = {} the basis {} overflows a double; use the basis fejer or power", order,
                                     name_of(basis)));
    }
    return result;
}

Summary<double> double_summary(int order) {
    limits::require_order(order);
    return summary(order, ToDouble{});
}

}  // namespace ttr
