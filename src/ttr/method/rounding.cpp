#include "ttr/method/rounding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/theory/closed_forms.hpp"
#include "ttr/theory/limits.hpp"

namespace ttr::method {
namespace {

/// The closed forms lose under 6 log2(J + 1) <= 80 bits to cancellation. The rest decides each rounding.
constexpr long guard_bits = 192;

/// The nudge grows by 1/16 or more at each try, so this is far past what any order needs.
constexpr int max_tries = 500;

Ball enclosed_y(int order, long bits) {
    return cos_pi(Rational(1, order + 1), bits + guard_bits);
}

std::vector<Ball> nudged(std::vector<Ball> values, const Rational& nudge) {
    const Ball factor(1 / (1 + nudge), values.front().precision());
    for (Ball& value : values) value = value * factor;
    return values;
}

/// A bound on how far T = 4 - c_2 (2 + 4 cos theta) + sum A_k cos(k theta) falls when `values` replace `targets`.
Ball greatest_fall(std::span<const Rational> values, const std::vector<Ball>& targets) {
    const auto error = [&](std::size_t k) { return Ball(values[k], targets[k].precision()) - targets[k]; };
    Ball fall = 2 * error(0) + 4 * abs(error(0));
    for (std::size_t k = 1; k < values.size(); ++k) fall += abs(error(k));
    return fall;
}

/// The nudge turns the optimal T >= 0 into (T + 4 nudge) / (1 + nudge), which has room to fall.
bool can_afford(const Ball& fall, const Rational& nudge) {
    return nudge >= 0 && (Ball(4 * nudge / (1 + nudge), fall.precision()) - fall).is_positive();
}

template <class Number>
Number decided(std::optional<Number> rounded) {
    if (!rounded) throw std::runtime_error("the rounding of a nudged coefficient is undecided");
    return std::move(*rounded);
}

Decimal whole_expansion(const Rational& binary) {
    // m / 2^k has the digits of m 5^k, which are fewer than the bits of m and 2^k together.
    Decimal decimal = round_to_digits(binary, static_cast<int>(binary.bits()));
    decimal.digits.erase(decimal.digits.find_last_not_of('0') + 1);
    return decimal;
}

StableRounding round_to_nearest(const std::vector<Ball>& targets, std::optional<int> digits) {
    StableRounding rounding;
    for (const Ball& target : targets) {
        if (digits) {
            rounding.values.push_back(decided(round_to_digits(target, *digits)));
        } else {
            const Rational value = Rational::from_double(decided(round_to_double(target)));
            rounding.values.push_back(whole_expansion(value));
            rounding.literals.push_back(round_to_digits(value, digits_of_a_double));
        }
    }
    if (digits && *digits <= digits_of_a_double) rounding.literals = rounding.values;
    return rounding;
}

/// Each list of numbers that a user may end up with.
std::vector<std::vector<Rational>> readings(const StableRounding& rounding) {
    if (rounding.literals.empty()) return {exact_values(rounding.values)};
    return {exact_values(rounding.values), exact_values(rounding.literals), read_as_doubles(rounding.literals)};
}

void require_size(int order, int digits) {
    if (order < 2 || order > max_rounded_order) {
        throw InputError(fmt::format("the order J must be from 2 to {}, not {}.", max_rounded_order, order));
    }
    limits::require_digits(digits);
    if (const long most = max_rounded_digits / order; digits > most) {
        throw InputError(
            fmt::format("J times the digits is past the limit of {}. At J = {}, ask for at most {} digits.",
                        max_rounded_digits, order, most));
    }
}

}  // namespace

StableRounding round_stably(int order, std::optional<int> digits) {
    require_size(order, digits.value_or(digits_of_a_double));
    const long bits = bits_for_digits(digits.value_or(digits_of_a_double));
    const std::vector<Ball> optimal = closed_form::fejer(order, enclosed_y(order, bits));

    // The rounding errors shrink with the numbers, so a large enough nudge always works.
    Rational nudge;
    for (int tries = 0; tries < max_tries; ++tries) {
        const std::vector<Ball> targets = nudged(optimal, nudge);
        StableRounding rounding = round_to_nearest(targets, digits);
        rounding.nudge = nudge;

        // Each nudge gives other rounding errors, so aim a little below what these ones would need.
        std::optional<Rational> next;
        for (const std::vector<Rational>& values : readings(rounding)) {
            const Ball fall = greatest_fall(values, targets);
            if (can_afford(fall, nudge)) continue;
            const Rational needed = decided(round_to_digits(fall, 3)).exact() * (1 + nudge) / 4;
            next = std::max(next.value_or(nudge * Rational(17, 16)), needed * Rational(15, 16));
        }
        if (!next) return rounding;
        nudge = round_to_digits(*next, 3).exact();
    }
    throw std::runtime_error(fmt::format("no rounding of J = {} could be certified", order));
}

bool is_certified(std::span<const Rational> values, const Rational& nudge) {
    const int order = static_cast<int>(values.size()) + 1;
    const std::vector<Ball> optimal = closed_form::fejer(order, enclosed_y(order, nudge.bits()));
    return can_afford(greatest_fall(values, nudged(optimal, nudge)), nudge);
}

bool RoundingCost::is_slight() const {
    return (Ball(error_constant, excess.precision()) - 101 * excess).is_positive();
}

RoundingCost rounding_cost(int order, const Rational& c2) {
    const Rational error_constant = Rational(1, 3) - c2 / 4;
    const Ball y = enclosed_y(order, c2.bits());
    return {error_constant, Ball(error_constant, y.precision()) - closed_form::error_constant(y)};
}

int next_digits_of_slight_cost(int order, int digits) {
    for (++digits;; ++digits) {
        if (rounding_cost(order, round_stably(order, digits).values.front().exact()).is_slight()) return digits;
    }
}

std::vector<Rational> exact_values(std::span<const Decimal> decimals) {
    std::vector<Rational> values;
    for (const Decimal& decimal : decimals) values.push_back(decimal.exact());
    return values;
}

std::vector<Rational> read_as_doubles(std::span<const Decimal> literals) {
    std::vector<Rational> values = exact_values(literals);
    for (Rational& value : values) value = Rational::from_double(round_to_double(value));
    return values;
}

Polynomial fejer_delta(std::span<const Rational> values) {
    const Polynomial d = 1 - Polynomial::monomial(1);
    return d + pow(d, 2) / 2 + Polynomial(values.front() / 4) * pow(d, 3) +
           pow(d, 4) * Polynomial(values.subspan(1)) / 16;
}

}  // namespace ttr::method
