#include "ttr/proof/second_opinion.hpp"

#include <fmt/format.h>
#include <boost/version.hpp>

#include <cmath>
#include <memory>
#include <numbers>

#include "ttr/number/big_float.hpp"
#include "ttr/proof/evaluator.hpp"

namespace ttr::proof {
namespace {

/// Boost's sine costs as much as a thousand products. So the sample t is a multiple of a small fraction of x, and an
/// angle that is a multiple too is reached by rotations.
template <unsigned Bits>
class FloatDomain {
public:
    using Value = BigFloat<Bits>;

    explicit FloatDomain(long order)
        : steps_in_pi_(12 * sample_prime * (order + 1)),
          step_(pi() / steps_in_pi_),
          steps_in_radian_(1 / step_),
          rotations_{{0, {1, 0}}, {1, small_rotation(step_)}},
          optimum_(order, rotation(12 * sample_prime).cos) {}

    static Value number(const Rational& value) { return to_big_float<Value>(value); }
    /// Boost's own constant would be computed whenever the program starts, which takes 5 ms at 4096 bits.
    static Value pi() {
        static const Value value = 2 * acos(Value(0));
        return value;
    }
    /// Near 0.39, and not a multiple of x/12.
    [[nodiscard]] Value t() const {
        const long twelfths = steps_in_pi_ / 12 / 8;
        return step_ * (12 * (twelfths + (twelfths % sample_prime == 0 ? 1 : 0)));
    }
    static bool is_zero(const Value& value) { return value == 0; }
    Optimum<Value>& optimum() { return optimum_; }

    static std::optional<Rational> to_integer(const Value& value) {
        if (const auto nearest = nearest_integer(value)) return Rational(*nearest);
        if (fabs(value) > max_integer) throw TooExpensive("an integer is too large for floating point");
        return std::nullopt;
    }

    static Value power(const Value& base, const Rational& exponent) {
        return integer_power(base, exponent.to_long().value_or(0));
    }

    static Value fractional_power(const formula::Node& node, const Value& base, const Value& exponent) {
        if (base < -noise()) throw Undefined(node, "takes a root of a negative number");
        if (base <= 0) return 0;
        return exponent * 2 == 1 ? Value(sqrt(base)) : Value(exp(exponent * log(base)));
    }

    std::optional<Value> binomial(const Value& top, long bottom) {
        constexpr long longest_table = 10'000;
        const auto whole = nearest_integer(top);
        if (!whole || *whole < 0 || *whole > longest_table) return std::nullopt;
        if (bottom > *whole) return Value(0);
        for (long k = std::ssize(factorials_); k <= *whole; ++k) {
            factorials_.push_back(factorials_.back() * k);
            inverse_factorials_.push_back(inverse_factorials_.back() / k);
        }
        return factorials_[*whole] * inverse_factorials_[bottom] * inverse_factorials_[*whole - bottom];
    }

    static Value exp(const Value& exponent) { return boost::multiprecision::exp(exponent); }
    static Value abs(const formula::Node& /*node*/, const Value& value) { return fabs(value); }
    static Value floor(const Value& value) {
        const auto nearest = nearest_integer(value);
        return nearest ? Value(*nearest) : Value(boost::multiprecision::floor(value));
    }

    Value cos(const Value& angle) { return rotation_by(angle).cos; }
    Value sin(const Value& angle) { return rotation_by(angle).sin; }

private:
    static constexpr long sample_prime = 4099;
    static constexpr long max_integer = 1L << 62;

    struct Rotation {
        Value cos;
        Value sin;

        Rotation operator*(const Rotation& other) const {
            return {cos * other.cos - sin * other.sin, sin * other.cos + cos * other.sin};
        }
    };

    static Value noise() { return ldexp(Value(1), 96 - static_cast<int>(Bits)); }

    static std::optional<long> nearest_integer(const Value& value) {
        if (!(fabs(value) <= max_integer)) return std::nullopt;
        const long nearest = (value + (value < 0 ? -0.5 : 0.5)).template convert_to<long>();
        return fabs(value - nearest) <= noise() ? std::optional(nearest) : std::nullopt;
    }

    /// By Taylor series.
    static Rotation small_rotation(const Value& angle) {
        Rotation sum{1, 0};
        Rotation term{1, 0};
        const Value negligible = std::numeric_limits<Value>::epsilon() * fabs(angle);
        for (long k = 1; fabs(term.cos) + fabs(term.sin) > negligible; ++k) {
            term = {-term.sin * angle / k, term.cos * angle / k};
            sum = {sum.cos + term.cos, sum.sin + term.sin};
        }
        return sum;
    }

    const Rotation& rotation(long steps) {
        if (const auto found = rotations_.find(steps); found != rotations_.end()) return found->second;
        const Rotation& half = rotation(steps / 2);
        return rotations_.emplace(steps, steps % 2 == 0 ? half * half : half * half * rotation(1)).first->second;
    }

    Rotation rotation_by(const Value& angle) {
        const Value steps = angle * steps_in_radian_;
        const auto whole = nearest_integer(steps);
        const auto below = whole ? whole : nearest_integer(floor(steps));
        if (!below) throw TooExpensive("an angle is too large for floating point");
        const long turn = 2 * steps_in_pi_;
        const Rotation& coarse = rotation((*below % turn + turn) % turn);
        return whole ? coarse : coarse * small_rotation(angle - step_ * *below);
    }

    long steps_in_pi_;
    Value step_;
    Value steps_in_radian_;
    std::map<long, Rotation> rotations_;
    Optimum<Value> optimum_;
    std::vector<Value> factorials_{Value(1)};
    std::vector<Value> inverse_factorials_{Value(1)};
};

template <unsigned Bits>
class Tier {
public:
    explicit Tier(long order) : order_(order) {}

    Finding operator()(const formula::Statement& statement, int digits) {
        if (!evaluator_) evaluator_.emplace(order_, FloatDomain<Bits>(order_));
        Finding finding;
        const auto compare = [&](const Value& left, const Value& right) {
            const Value difference = left - right;
            const Value scale = abs(left) < 1 ? Value(1) : Value(abs(left));
            const bool is_close = abs(difference) <= ldexp(scale, -static_cast<int>(bits_for_digits(digits)));
            if (isfinite(difference) && (is_close || formula::satisfies(statement.relation, difference.sign()))) {
                return true;
            }
            const std::string where = evaluator_->indices().describe();
            finding = {Finding::Kind::undecided,
                       "Boost.Multiprecision disagrees" + (where.empty() ? "" : " at " + where), shown(left),
                       shown(right), shown(difference)};
            return false;
        };
        try {
            evaluator_->for_each_case(statement, compare);
        } catch (const Undefined& error) {
            return Finding::undecided(fmt::format("in Boost.Multiprecision, {}", error.what()));
        }
        return finding;
    }

private:
    using Value = BigFloat<Bits>;

    static std::string shown(const Value& value) { return to_ball(value).to_string(shown_digits); }

    long order_;
    std::optional<Evaluator<FloatDomain<Bits>>> evaluator_;
};

}  // namespace

/// The paper's sums cancel about 3 J bits, so at 50 digits the tiers reach J = 64, 250 and 1000.
struct SecondOpinion::State {
    static constexpr unsigned brief_bits = 384;

    explicit State(long order) : order(order), brief(order), quick(order), thorough(order) {}

    [[nodiscard]] bool suits_brief(int digits) const {
        constexpr long guard_bits = 16;
        return order <= (long{brief_bits} - guard_bits - bits_for_digits(digits)) / 3;
    }

    long order;
    Tier<brief_bits> brief;
    Tier<1024> quick;
    Tier<4096> thorough;
};

SecondOpinion::SecondOpinion(long order) : state_(std::make_unique<State>(order)) {}

SecondOpinion::~SecondOpinion() = default;

std::string SecondOpinion::library() {
    return fmt::format("Boost.Multiprecision {}.{}", BOOST_VERSION / 100'000, BOOST_VERSION / 100 % 1000);
}

Finding SecondOpinion::operator()(const formula::Statement& statement, int digits) {
    if (state_->suits_brief(digits) && state_->brief(statement, digits).holds()) return {};
    Finding finding = state_->quick(statement, digits);
    return finding.holds() ? finding : state_->thorough(statement, digits);
}

}  // namespace ttr::proof
