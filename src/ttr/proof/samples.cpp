#include "ttr/proof/samples.hpp"

#include <algorithm>
#include <utility>

#include "ttr/proof/finding.hpp"

namespace ttr::proof {
namespace {

constexpr long search_precision = 256;

bool is_negative(const Real& function, const Rational& t) {
    return function.enclose(t, search_precision).is_negative();
}

/// By bisection, for a function that is negative at just one of the ends.
Rational sign_change(const Real& function, Rational from, Rational to) {
    constexpr int halvings = 64;
    const bool starts_negative = is_negative(function, from);
    for (int k = 0; k < halvings; ++k) {
        Rational middle = (from + to) / 2;
        (is_negative(function, middle) == starts_negative ? from : to) = std::move(middle);
    }
    return from;
}

/// A short fraction between the two, which is no integer.
Rational short_between(const Rational& from, const Rational& to) {
    for (Rational step(1, 10);; step = step / 10) {
        Rational point = (floor((from + to) / (2 * step)) + Rational(1, 2)) * step;
        if (4 * step < to - from) return point;
    }
}

}  // namespace

std::vector<Rational> far_samples_of_t(const std::deque<Real>& radicands) {
    std::vector<Rational> samples;
    for (const long decade : {0, 1, -1, 2, -2, 3, -3, 4, -4, 6, -6, 9, -9, 15, -15, 30, -30}) {
        for (const long numerator : {97, -97, 307, -307}) {
            samples.push_back(Rational(numerator, 101) * pow(Rational(10), decade));
        }
    }
    std::vector<Rational> ascending = samples;
    std::ranges::sort(ascending);
    std::vector<Rational> changes;
    for (const Real& radicand : radicands) {
        bool was_negative = is_negative(radicand, ascending.front());
        for (std::size_t k = 1; k < ascending.size(); ++k) {
            if (is_negative(radicand, ascending[k]) == was_negative) continue;
            was_negative = !was_negative;
            changes.push_back(sign_change(radicand, ascending[k - 1], ascending[k]));
        }
    }
    std::ranges::sort(changes);
    for (std::size_t k = 1; k < changes.size(); ++k) {
        if (changes[k - 1] < changes[k]) samples.push_back(short_between(changes[k - 1], changes[k]));
    }
    return samples;
}

Rational sample_of_t(long k) {
    return Rational(37 + 83 * k, 101) * (k % 2 == 0 ? 1 : -1);
}

std::string shown_at(const Real& value, const Rational& t) {
    constexpr long longest_fraction_bits = 128;
    const auto rational = value.to_rational();
    if (rational && rational->bits() <= longest_fraction_bits) return rational->to_string();
    const long wanted = bits_for_digits(shown_digits);
    for (long precision = 2 * wanted;; precision *= 2) {
        const Ball ball = value.enclose(t, precision);
        if (!value.is_exact() || ball.accurate_bits() > wanted || precision > max_ball_precision) {
            return ball.to_string(shown_digits);
        }
    }
}

Rational telling_sample(const Real& left, const Real& right) {
    long precision = 128;
    for (long k = 0; precision <= max_ball_precision; ++k) {
        Rational t = sample_of_t(k % 4);
        if ((left.enclose(t, precision) - right.enclose(t, precision)).sign().value_or(0) != 0) return t;
        if (k % 4 == 3) precision *= 4;
    }
    return sample_of_t(4);
}

}  // namespace ttr::proof
