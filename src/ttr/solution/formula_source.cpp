#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <utility>

#include "ttr/doubles.hpp"
#include "ttr/number/polynomial_values.hpp"
#include "ttr/solution/source.hpp"
#include "ttr/symbol/program.hpp"
#include "ttr/symbol/survey.hpp"
#include "ttr/symbol/taylor_form.hpp"

namespace ttr::solution {
namespace {

using symbol::Interval;

/// With its share of what the break then costs.
constexpr double work_of_box = 3e4;

Rational midpoint_of(const ComplexBall& value, long bits) {
    return midpoint(value.real(), bits);
}

/// By the secant method, which is exact in one step if the formula is linear.
Rational zero_in(const formula::Node& subject, Interval where) {
    const Rational low = Rational::from_double(where.low);
    const Rational high = Rational::from_double(where.high);
    const std::optional<Rational> at_low = exact_value(subject, low);
    const std::optional<Rational> at_high = exact_value(subject, high);
    if (at_low && at_high && *at_low != *at_high) {
        Rational zero = low - *at_low * (high - low) / (*at_high - *at_low);
        if (exact_value(subject, zero) == Rational(0)) return zero;
    }
    const auto ball = [](const Rational& t) { return ComplexBall(Ball(t, 2 * root_bits)); };
    const auto value = [&](const Rational& t) { return value_at(subject, {ball(t), t}).value; };
    const Rational slack = 64 * (high - low);
    Rational older = low;
    Rational newer = high;
    ComplexBall at_older = value(older);
    for (int step = 0; step < 16; ++step) {
        const ComplexBall at_newer = value(newer);
        const ComplexBall change = at_newer * ball(newer - older) / (at_newer - at_older);
        if (!change.is_finite() || change.log2_upper() < -root_bits) break;
        const Rational next = midpoint_of(ball(newer) - change, root_bits + 64);
        if (next < low - slack || next > high + slack) break;
        older = std::exchange(newer, next);
        at_older = at_newer;
    }
    return newer;
}

/// Boxes bound no formula with such a constant.
void require_moderate_constants(const formula::Node& node) {
    if (!is_constant(node)) {
        for (const formula::Expression& operand : node.operands) require_moderate_constants(*operand);
        return;
    }
    const double log2_size = constant_value(node, 2048).log2_lower();
    if (std::isfinite(log2_size) && std::abs(log2_size) >= 1000) {
        throw Obstacle(
            fmt::format("the number {} in the data is too close to the end of the doubles. Change the unit, so "
                        "that it lies between 1e-300 and 1e300",
                        node.span.excerpt()));
    }
}

class FormulaSource final : public Source {
public:
    FormulaSource(const formula::Expression& data, double end, double most_work)
        : data_(data), program_(data), survey_(data), end_(end), budget_(std::lround(most_work / work_of_box)) {
        require_moderate_constants(*data);
        search({0, end * (1 + 4 * time_resolution)});
        close_cluster();
    }

    double sample(const Rational& anchor, std::span<const double> offsets, std::span<Complex> values,
                  double negligible) const override {
        const double start = anchor.to_double();
        const auto locate = [&](long k, long precision) {
            // An exact time is dear, and few values need it.
            if (precision <= 256)
                return formula::Point{Ball(anchor, precision) + ComplexBall(Complex(offsets[k]), precision).real()};
            const Rational t = anchor + Rational::from_double(offsets[k]);
            return formula::Point{Ball(t, precision), t};
        };
        symbol::Approximation block;
        for (double most_error = std::numeric_limits<double>::max();;) {
            block.values.count = std::ssize(offsets);
            block.values.is_real = true;
            std::ranges::transform(offsets, block.values.real.begin(), [start](double x) { return start + x; });
            block.begin(eps);
            program_(block, locate, most_error);
            for (long k = 0; k < std::ssize(values); ++k) values[k] = block.values[k];
            const double error = cq::largest(block.values.used(block.error));
            const double wanted = std::max(256 * eps * cq::largest(block.values.used(block.size)), negligible);
            if (!(error > wanted && wanted < most_error / 2)) return error;
            most_error = wanted;
        }
    }

    [[nodiscard]] double bound(const symbol::Box& t) const override { return survey_.bound(t); }

    [[nodiscard]] ComplexBall beside(const Rational& t, long side, long bits) const override {
        const Rational near = t + side * pow(Rational(2), -bits);
        if (near < 0) return {};
        return value_at(*data_, {.ball = Ball(near, 4 * bits + 256), .exact = near, .takes_tiny_for_zero = true}).value;
    }

    [[nodiscard]] bool is_exact() const override { return true; }

    bool add_break_in(double /*begin*/, double /*end*/) override { return false; }

private:
    void search(Interval t) {
        const symbol::Condition* condition = survey_.doubt({t, {}});
        if (condition == nullptr) return;
        if (--budget_ < 0) {
            throw Obstacle(fmt::format("the part {} of the data has too many breaks, or cancels too much to show them",
                                       condition->part->span.excerpt()));
        }
        if (t.width() > time_resolution * end_ / 4) {
            search({t.low, t.middle()});
            return search({t.middle(), t.high});
        }
        if (t.low - cluster_.high > time_resolution * end_) close_cluster();
        if (cause_ == nullptr) cluster_.low = t.low;
        cluster_.high = t.high;
        cause_ = condition;
    }

    void close_cluster() {
        if (cause_ != nullptr && cluster_.low > 0) {
            symbol::TaylorForm& subject = subjects_.try_emplace(cause_, cause_->subject).first->second;
            breaks_.push_back(zero_in(subject.with_simple_zero(cluster_), cluster_));
        }
        cause_ = nullptr;
    }

    formula::Expression data_;
    symbol::Program program_;
    symbol::Survey survey_;
    double end_;
    long budget_;
    /// Neighbouring intervals in which one condition may fail.
    Interval cluster_;
    const symbol::Condition* cause_ = nullptr;
    std::map<const symbol::Condition*, symbol::TaylorForm> subjects_;
};

}  // namespace

std::unique_ptr<Source> source_of(const formula::Expression& data, double end, double most_work) {
    return std::make_unique<FormulaSource>(data, end, most_work);
}

}  // namespace ttr::solution
