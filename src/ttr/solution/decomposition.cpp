#include "ttr/solution/decomposition.hpp"

#include <algorithm>
#include <cmath>

#include "ttr/cq/blocks.hpp"
#include "ttr/cq/problem.hpp"
#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/solution/by_values.hpp"
#include "ttr/solution/onset.hpp"
#include "ttr/symbol/delays.hpp"
#include "ttr/symbol/growth.hpp"
#include "ttr/symbol/linear_part.hpp"
#include "ttr/symbol/survey.hpp"
#include "ttr/symbol/symbol.hpp"

namespace ttr::solution {
namespace {

using formula::Expression;

constexpr std::size_t few_echoes = 12;

/// The pole of 1/(s + 1e100) does not show before s = 1e100.
long far_bits_of(const formula::Node& node) {
    long bits = least_far_bits;
    if (is_constant(node)) {
        const double size = std::abs(constant_value(node, 64).log2_lower());
        return size < 4096 ? std::max(bits, std::lround(size) + least_far_bits / 2) : bits;
    }
    for (const Expression& operand : node.operands) bits = std::max(bits, far_bits_of(*operand));
    return bits;
}

/// The k with K(s) ~ s^k, or 0 if that is no small positive integer.
long whole_growth(const Expression& symbol) {
    const double growth = symbol::growth_exponent(symbol);
    return growth > 0 && growth < 9 && std::abs(growth - std::round(growth)) < 0.01 ? std::lround(growth) : 0;
}

/// A term c s^k gives a step response an impulse at the start, and after that only rounding errors.
Expression without_impulses(Expression symbol) {
    for (long k = whole_growth(symbol); k > 0; k = std::min(k - 1, whole_growth(symbol))) {
        const Expression lower =
            k > 1 ? power(formula::variable(formula::Name::s), formula::number(k - 1)) : formula::number(1);
        symbol = symbol::linear_part(symbol / lower).rest * lower;
    }
    return symbol;
}

bool is_step(const Input& data) {
    return data.formula && is_constant(*data.formula);
}

class Decomposition {
public:
    Decomposition(const Input& data, const Wish& wish)
        : data_(data), length_(wish.end.to_double()), most_work_(wish.most_work) {}

    std::vector<Part> parts_of(std::span<const symbol::Echo> echoes) {
        for (const symbol::Echo& echo : echoes)
            growth_ = std::max(growth_, std::exp(transfer(echo, is_step(data_))->abscissa * length_));
        for (const symbol::Echo& echo : echoes) add(echo, data_, 0);
        return std::move(parts_);
    }

private:
    struct Jump {
        Rational time;
        ComplexBall size;
    };

    /// A symbol that grows as s^mu multiplies rounding errors by steps^mu, and lowers the order. But
    /// K g = (K/s) g' + the step response of K at each jump of g.
    void add(symbol::Echo echo, const Input& data, int derivatives) {
        constexpr int most_derivatives = 4;
        const std::shared_ptr<const Piecewise> whole = piecewise(data);
        const bool differentiates = derivatives < most_derivatives && data.formula && !is_step(data) &&
                                    symbol::growth_exponent(echo.symbol) > 0.75;
        const std::optional<Expression> slope =
            differentiates ? derivative(data.formula, formula::Name::t) : std::nullopt;
        const std::optional<std::vector<Jump>> jumps = slope ? jumps_in(*whole) : std::nullopt;
        const ComplexBall factor(Ball(echo.factor, 2 * root_bits));
        if (!jumps) return parts_.push_back({transfer(echo, is_step(data)), whole, echo.delay, factor});
        for (const auto& [time, size] : *jumps) {
            parts_.push_back({transfer(echo, true), piecewise(formula::number(1)), echo.delay + time, factor * size});
        }
        echo.symbol = echo.symbol / formula::variable(formula::Name::s);
        if (exact_value(**slope) != Rational(0)) add(echo, *slope, derivatives + 1);
    }

    /// Empty if the data have no limit on one side of a break.
    static std::optional<std::vector<Jump>> jumps_in(const Piecewise& data) {
        std::vector<Jump> jumps;
        for (const Rational& time : data.source().breaks()) {
            const auto limit = [&](long side) {
                const auto at = [&](long bits) { return data.source().beside(time, side, bits); };
                return limit_of({at(128), at(256), at(512)});
            };
            const Response::Value before = limit(-1);
            const Response::Value after = limit(1);
            const Complex size = after.value - before.value;
            if (!std::isfinite(std::abs(size)) || !(before.doubt + after.doubt <= 1e-20 * data.size()))
                return std::nullopt;
            const auto across = [&](long bits) {
                return data.source().beside(time, 1, bits) - data.source().beside(time, -1, bits);
            };
            // The limits in doubles, or better if the data get there fast.
            ComplexBall precise = across(1024);
            precise.widen(abs(precise - across(512)));
            const bool is_precise = precise.log2_radius() < precise.log2_lower() - 60;
            if (!is_precise) (precise = size).widen(abs(ComplexBall(size * eps)));
            if (is_precise || size != 0.0) jumps.push_back({time, precise});
        }
        return jumps;
    }

    std::shared_ptr<const Transfer> transfer(const symbol::Echo& echo, bool is_for_step) {
        const bool has_impulse = is_for_step && whole_growth(echo.symbol) > 0;
        std::shared_ptr<const Transfer>& known = transfers_[{std::string(echo.symbol->span.text()), has_impulse}];
        if (known) return known;
        const Expression lasting = has_impulse ? without_impulses(echo.symbol) : echo.symbol;
        const std::optional<double> abscissa = symbol::abscissa(echo.symbol, length_);
        if (!abscissa)
            throw Obstacle("the kernel outgrows the doubles, or the symbol's singularities could not be bounded");
        const auto far_value = [symbol = echo.symbol](long bits) {
            return value_at(*symbol, {ComplexBall(1).with_precision(4 * bits + 256) * power_of_two(bits)}).value;
        };
        constexpr double resolved_turns = 32;
        Transfer made{symbol::symbol_of(lasting), far_value, *abscissa,
                      symbol::is_quiet_above(echo.symbol, resolved_turns / length_),
                      echo.has_front || symbol::may_hide_delay(echo.symbol, length_)};
        if (!made.is_quiet && !made.may_have_front)
            made.fast_oscillations = symbol::fast_oscillations(lasting, *abscissa, length_);
        made.far_bits = std::max(far_bits_of(*echo.symbol), data_.formula ? far_bits_of(*data_.formula) : 0);
        known = std::make_shared<const Transfer>(std::move(made));
        return known;
    }

    std::shared_ptr<const Piecewise> piecewise(const Input& data) {
        std::shared_ptr<const Piecewise>& known = inputs_[std::string(data.formula ? data.formula->span.text() : "")];
        if (!known)
            known = std::make_shared<const Piecewise>(data.source(length_, most_work_), length_, growth_, most_work_);
        return known;
    }

    const Input& data_;
    double length_;
    double most_work_;
    double growth_ = 1;
    std::vector<Part> parts_;
    std::map<std::pair<std::string, bool>, std::shared_ptr<const Transfer>> transfers_;
    std::map<std::string, std::shared_ptr<const Piecewise>> inputs_;
};

/// Of the first `count` wished values.
Truth first_values(std::span<const symbol::Echo> echoes, const Input& data, Wish wish, std::size_t count) {
    wish.indices.resize(count);
    const long steps = std::max(wish.indices.back(), 1L);
    wish.end = wish.end * steps / wish.steps;
    wish.steps = steps;
    return superpose(Decomposition(data, wish).parts_of(echoes), wish);
}

/// A frequency above which boxes show every mode to fade below rounding within this age, or 0 if there is none that
/// steps could follow cheaply. The poles of a delay equation lie ever further left, though in no sector.
double highest_lasting_mode(const Expression& symbol, double age, double end) {
    const symbol::Survey survey(symbol);
    const double far = 0x1p56 / end;
    const symbol::Interval rates{-36 / age, far};
    long budget = 4000;
    for (long turns = 256; turns <= 4096 && age > 0; turns *= 2) {
        const double low = static_cast<double>(turns) / end;
        const auto is_clear = [&](symbol::Interval side) {
            return !symbol::Cover(survey, {rates, side}, low).proceed(budget);
        };
        if (is_clear({low, far}) && is_clear({-far, -low})) return low;
    }
    return 0;
}

/// From the symbol as it is. Its fronts make the early step response useless as a sign of fast oscillations.
Truth late_values(const Expression& symbol, const Input& data, const Wish& wish) {
    std::vector<Part> parts =
        Decomposition(data, wish).parts_of(std::array{symbol::Echo{.symbol = symbol, .has_front = true}});
    double last_break = 0;
    for (const Part& part : parts)
        last_break = std::max(last_break, part.delay.to_double() + part.data->breaks().back());
    if (wish.is_wary) {
        const double age = wish.grid().time(wish.indices.front()) - last_break;
        const double highest_mode = highest_lasting_mode(symbol, age, wish.end.to_double());
        for (Part& part : parts) part.highest_mode = highest_mode;
    }
    return superpose(parts, wish);
}

/// Many echoes can cancel, or be too many. Late ones are often smooth, though, and need not be taken out. So the start
/// comes from its few echoes, and the rest from the symbol as it is.
Truth in_two_stretches(const Expression& symbol, const Input& data, const Wish& wish) {
    for (std::size_t count = wish.indices.size() / 2; count > 1; count /= 2) {
        const Rational end = wish.end * wish.indices[count - 1] / wish.steps;
        const auto echoes = symbol::echoes_of(symbol, end);
        if (!echoes || echoes->size() > few_echoes) continue;
        const Truth start = first_values(*echoes, data, wish, count);
        Wish rest = wish;
        rest.indices.erase(rest.indices.begin(), rest.indices.begin() + static_cast<long>(count));
        rest.allowed_error = [&](std::span<const Complex> late) {
            std::vector<Complex> all = start.values;
            all.insert(all.end(), late.begin(), late.end());
            return wish.allowed_error(all);
        };
        Truth truth = late_values(symbol, data, rest);
        truth.values.insert(truth.values.begin(), start.values.begin(), start.values.end());
        truth.errors.insert(truth.errors.begin(), start.errors.begin(), start.errors.end());
        const bool is_reached = cq::largest(truth.errors) <= wish.allowed_error(truth.values);
        if (truth.obstacle.empty() && !is_reached) truth.obstacle = start.obstacle;
        return truth;
    }
    return late_values(symbol, data, wish);
}

}  // namespace

Truth truth_of(const Problem& problem, const Input& data, const Wish& wish) {
    const Expression& symbol = problem.symbol;
    if (!symbol) return truth_of(problem.values(), data, 0, wish);
    const auto echoes = symbol::echoes_of(symbol, wish.end);
    if (!echoes) return in_two_stretches(symbol, data, wish);
    // Each echo of a delay equation is smoother than the last.
    std::optional<Truth> stretched;
    if (echoes->size() > few_echoes && symbol::growth_exponent(echoes->back().symbol) < -8) {
        Wish brief = wish;
        if (wish.is_wary) brief.most_work /= 4;
        stretched = in_two_stretches(symbol, data, brief);
        if (stretched->obstacle.empty() || !wish.is_wary) return *stretched;
    }
    Truth split = superpose(Decomposition(data, wish).parts_of(*echoes), wish);
    return stretched && cq::largest(stretched->errors) < cq::largest(split.errors) ? *stretched : split;
}

}  // namespace ttr::solution
