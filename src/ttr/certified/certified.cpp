#include "ttr/certified/certified.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>

#include "ttr/certified/contour.hpp"
#include "ttr/certified/cost.hpp"
#include "ttr/certified/delta.hpp"
#include "ttr/certified/exact.hpp"
#include "ttr/certified/expansion.hpp"
#include "ttr/certified/matrix_delta.hpp"
#include "ttr/certified/matrix_weights.hpp"
#include "ttr/certified/work.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/number/work_limit.hpp"
#include "ttr/theory/limits.hpp"

namespace ttr::certified {
namespace {

/// A value that this precision cannot tell from a singularity is taken for one.
constexpr long most_point_precision = 1 << 13;

void require_grid(long steps, const Rational& dt) {
    if (steps < 1) throw InputError(fmt::format("the number of steps must be at least 1, not {}", steps));
    if (dt.sign() <= 0) throw InputError("the time step must be positive");
    if (!series_fits(steps, ComplexBall::least_precision)) {
        throw NotCertified(fmt::format("{} steps are too many to certify; use fewer", steps));
    }
}

/// The s at zeta = 0: delta(0)/dt, or each eigenvalue of that matrix.
std::vector<formula::Point> starts_of(const Problem& problem, long precision) {
    const ComplexBall zero = ComplexBall::zero(precision);
    if (problem.method.stages() == 1) {
        return {{enclose_delta(problem.method, 1 / problem.dt, precision)(zero), exact_start(problem), true}};
    }
    std::vector<formula::Point> starts;
    for (const ComplexBall& z : MatrixDelta(problem.method).eigenvalues(zero)) {
        starts.push_back({.ball = z * Ball(1 / problem.dt, precision), .must_be_analytic = true});
    }
    return starts;
}

/// Without this, K(delta(zeta)/dt) has no power series.
void require_analytic(const Problem& problem) {
    require_grid(problem.steps, problem.dt);
    const method::Definition& method = problem.method.definition();
    if (!method.optimal_order && !method.runge_kutta && method.denominator.coefficient(0).is_zero()) {
        throw InputError(
            "the method is explicit, so delta(0) is infinite and there are no weights; use an implicit one");
    }
    for (long precision = 128;; precision *= 4) {
        const std::vector<formula::Point> starts = starts_of(problem, precision);
        const auto culprit = [&](const formula::Point& s) { return value_at(*problem.symbol, s).culprit; };
        const auto bad = std::ranges::find_if(starts, [&](const auto& s) { return culprit(s) != nullptr; });
        if (bad == starts.end()) return;
        if (precision < most_point_precision) continue;
        const std::complex<double> s = bad->ball.to_complex();
        throw InputError(fmt::format(
            "there are no weights: at {}, '{}' is singular, on a branch cut, or too large to compute; change the "
            "symbol or the time step",
            method.runge_kutta ? fmt::format("s = {:g}{:+g}i, an eigenvalue of Delta(0)/dt", s.real(), s.imag())
                               : fmt::format("s = delta(0)/dt = {:g}", s.real()),
            culprit(*bad)->span.excerpt()));
    }
}

/// Newton's method loses some bits at each of its doublings, and more at the later ones.
long first_guard(long length) {
    const double doublings = std::log2(static_cast<double>(length));
    return 64 + std::lround(2 * doublings * doublings);
}

/// Past this, a value is more likely to be zero or a tie than to need the bits.
long most_guard(long bits, long length) {
    return 8192 + 2 * bits + 32 * length;
}

/// The weights that have been rounded so far.
class Rounding {
public:
    Rounding(long length, int digits)
        : real_(static_cast<std::size_t>(length)), imag_(static_cast<std::size_t>(length)), digits_(digits) {}

    void take(const Balls& weights) {
        for (std::size_t n = 0; n < weights.size(); ++n) {
            if (!real_[n]) real_[n] = rounded(weights[n].real());
            if (!imag_[n]) imag_[n] = rounded(weights[n].imag());
        }
    }

    void take(const std::vector<ExactWeight>& weights) {
        for (std::size_t n = 0; n < weights.size(); ++n) {
            if (!real_[n] && weights[n].real) real_[n] = round_to_digits(*weights[n].real, digits_);
            if (!imag_[n] && weights[n].imag) imag_[n] = round_to_digits(*weights[n].imag, digits_);
        }
    }

    /// The weights that are still open lie from `first_open` up to `end_of_open`, which is 0 if there are none.
    [[nodiscard]] long first_open() const {
        std::size_t n = 0;
        while (n < real_.size() && real_[n] && imag_[n]) ++n;
        return static_cast<long>(n);
    }

    [[nodiscard]] long end_of_open() const {
        std::size_t n = real_.size();
        while (n > 0 && real_[n - 1] && imag_[n - 1]) --n;
        return static_cast<long>(n);
    }

    [[nodiscard]] NotCertified failure(const Balls& weights) const {
        const auto n = static_cast<std::size_t>(first_open());
        const Ball part = real_[n] ? weights[n].imag() : weights[n].real();
        const auto name = fmt::format("the {} part of weight {}", real_[n] ? "imaginary" : "real", n);
        constexpr double widest_exponent = 1 << 29;
        if (!part.is_finite() || (part.sign() && std::abs(ComplexBall(part).log2_upper()) >= widest_exponent)) {
            return NotCertified(name + " is too large or too small to be written in decimal; change the time step");
        }
        const char* doubt = part.sign() ? "a tie between two roundings; ask for one more digit"
                                        : "zero; simplify the symbol, so that nothing in it cancels";
        return NotCertified(fmt::format("at {} bits, {} cannot be told from {}", part.precision(), name, doubt));
    }

    RoundedWeights result() && {
        RoundedWeights weights;
        for (auto& part : real_) weights.real.push_back(std::move(*part));
        if (std::ranges::any_of(imag_, [](const auto& part) { return part->digits.front() != '0'; })) {
            for (auto& part : imag_) weights.imag.push_back(std::move(*part));
        }
        return weights;
    }

private:
    [[nodiscard]] std::optional<Decimal> rounded(const Ball& part) const {
        TimeLimit::poll();
        return round_to_digits(part, digits_);
    }

    std::vector<std::optional<Decimal>> real_;
    std::vector<std::optional<Decimal>> imag_;
    int digits_;
};

RoundedWeights round_all(const Problem& problem, int digits) {
    const long bits = bits_for_digits(digits);
    long length = problem.steps + 1;
    if (!series_fits(length, bits)) throw TooExpensive("the memory limit was reached");
    Rounding rounding(length, digits);
    Balls weights;
    for (long guard = first_guard(length);;) {
        try {
            weights = expand(problem, length, bits + guard);
        } catch (const TooExpensive& limit) {
            if (weights.empty()) throw;
            throw NotCertified(
                fmt::format("{}, or use fewer steps: {}", rounding.failure(weights).what(), limit.what()));
        }
        rounding.take(weights);
        // Exact series may take as much room as the balls did.
        const long room = std::clamp(length * (bits + guard), 1L << 20, 1L << 26);
        if (rounding.end_of_open() > 0) rounding.take(exact_weights(problem, rounding.end_of_open(), room));
        length = rounding.end_of_open();
        if (length == 0) return std::move(rounding).result();
        guard = more_guard(guard, rounding.first_open(), length);
        if (guard > most_guard(bits, length)) throw rounding.failure(weights);
    }
}

Balls series_weights(const Problem& problem, long bits) {
    const long length = problem.steps + 1;
    for (long guard = first_guard(length); guard <= most_guard(bits, length); guard *= 2) {
        Balls weights = problem.method.stages() > 1 ? expand_matrices(problem, bits + guard)
                                                    : expand(problem, length, bits + guard);
        if (missing_bits(weights, bits) <= 0) return weights;
    }
    throw NotCertified("the weights cannot be told from zero; simplify the symbol, so that nothing in it cancels");
}

}  // namespace

long first_precision(long steps, int digits) {
    return bits_for_digits(digits) + first_guard(steps + 1);
}

RoundedWeights rounded_weights(const Problem& problem, int digits) {
    limits::require_digits(digits);
    if (problem.method.stages() > 1) {
        throw InputError(fmt::format(
            "--digits is for multistep methods, not for {}. Leave it out; 'ttr audit --symbol' counts the correct "
            "digits of the doubles.",
            problem.method.name()));
    }
    return within_limits([&] {
        require_analytic(problem);
        return round_all(problem, digits);
    });
}

Balls weights(const Problem& problem, long bits) {
    constexpr long least_contour_steps = 64;
    return within_limits([&] {
        require_analytic(problem);
        auto weights = problem.steps >= least_contour_steps ? contour_weights(problem, bits) : std::nullopt;
        return weights ? std::move(*weights) : series_weights(problem, bits);
    });
}

Problem reciprocal(Problem problem) {
    problem.symbol = formula::reciprocal(problem.symbol);
    return problem;
}

Balls samples(std::span<const double> real, std::span<const double> imag) {
    if (!imag.empty() && imag.size() != real.size()) throw InputError("the data need as many imaginary as real parts");
    Balls values;
    for (std::size_t n = 0; n < real.size(); ++n) {
        values.emplace_back(std::complex{real[n], imag.empty() ? 0 : imag[n]});
        if (!values.back().is_finite()) throw InputError(fmt::format("sample {} of the data is not finite", n));
    }
    return values;
}

Balls samples(const formula::Expression& data, long steps, const Rational& dt, long bits) {
    require_grid(steps, dt);
    const auto sample = [&data](const Rational& t, long precision) {
        for (TimeLimit::poll();; precision *= 4) {
            formula::PointValue result = value_at(*data, {Ball(t, precision), t});
            if (result.culprit == nullptr) return std::move(result.value);
            if (precision < most_point_precision) continue;
            throw InputError(
                fmt::format("the data have no value at t = {:g}, where '{}' is not finite; change the formula",
                            t.to_double(), result.culprit->span.excerpt()));
        }
    };
    return within_limits([&] {
        for (long guard = 64; guard <= most_point_precision && series_fits(steps, bits + guard); guard *= 4) {
            Balls values;
            for (long n = 0; n <= steps; ++n) values.push_back(sample(n * dt, bits + guard));
            if (missing_bits(values, bits) <= 0) return values;
        }
        throw NotCertified(
            "the data cannot be enclosed: they cancel to zero, or jump at a sample; give them as numbers");
    });
}

ComplexBall symbol_at(const formula::Expression& symbol, const ComplexBall& s) {
    return value_at(*symbol, {s}).value;
}

Balls delta_at(const Method& method, std::span<const ComplexBall> zeta) {
    const Delta delta = enclose_delta(method, 1, largest_precision(zeta));
    Balls values;
    values.reserve(zeta.size());
    for (const ComplexBall& point : zeta) values.push_back(delta(point.with_precision(delta.numerator.precision())));
    return values;
}

}  // namespace ttr::certified
