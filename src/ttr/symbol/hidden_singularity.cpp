#include "ttr/symbol/hidden_singularity.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "ttr/cq/textbook.hpp"
#include "ttr/cq/warnings.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/symbol/precise.hpp"
#include "ttr/symbol/symbol.hpp"

namespace ttr::symbol {
namespace {

using cq::Complex;
using formula::Expression;
using formula::Function;
using formula::Kind;
using formula::Node;

/// Rounding errors are multiplied by e^growth on the runner's default circle. Closer to the unit circle than that, a
/// residue too small to be seen is too small to matter.
constexpr double least_growth = 7.5;

struct Suspect {
    /// Singular exactly where `part` makes the symbol so, and most of all there.
    Expression witness;
    Expression part;
};

Expression substituted(std::string_view pattern, std::vector<formula::Binding> parts) {
    return formula::parse_expression(pattern, formula::Dialect::symbol, std::move(parts));
}

/// The reciprocal, times what keeps an exponential factor from hiding its poles. A sum vanishes where its terms cancel,
/// so it is compared with another combination of them.
Expression witness_of_zeros(const Expression& divisor) {
    if (divisor->is(Function::besselk)) return substituted("exp(-z)/f", {{"z", divisor->operands[1]}, {"f", divisor}});
    if (divisor->kind != Kind::terms) return reciprocal_formula(divisor);
    Node other = *divisor;
    for (std::size_t k = 0; k < other.operands.size(); ++k) {
        other.operands[k] = substituted(fmt::format("f/sqrt({})", k + 1), {{"f", other.operands[k]}});
    }
    return substituted("g/f", {{"g", make_expression(std::move(other))}, {"f", divisor}});
}

class Suspects {
public:
    /// An A-stable method keeps s itself off zero and off the cut.
    Suspects(const Expression& symbol, bool is_s_safe) : is_s_safe_(is_s_safe) { collect(symbol, false); }

    std::vector<Suspect> list;

private:
    /// Of the expression, or of its reciprocal.
    void collect(const Expression& expression, bool is_divisor) {
        const Node& node = *expression;
        if (is_constant(node) || is_safe(node)) return;
        if (node.kind == Kind::factors || (node.kind == Kind::terms && node.operands.size() == 1)) {
            for (std::size_t k = 0; k < node.operands.size(); ++k) {
                collect(node.operands[k], is_divisor != (node.kind == Kind::factors && node.inverted[k]));
            }
            return;
        }
        if (node.kind == Kind::power && is_constant(node[1])) {
            const ComplexBall exponent = constant_value(node[1], 128);
            if (exponent.is_integer()) return collect(node.operands[0], is_divisor != exponent.real().is_negative());
        }
        const bool is_root = node.kind == Kind::power || node.is(Function::sqrt);
        // The poles of gamma lie along the cut too.
        if (is_root || node.is(Function::log) || node.is(Function::besselk) ||
            (node.is(Function::gamma) && !is_divisor)) {
            const Expression& z = node.operands[node.is(Function::besselk) ? 1 : 0];
            if (!is_constant(*z) && !is_safe(*z)) add("cut", substituted("1/sqrt(z)", {{"z", z}}), expression);
        }
        if (is_divisor) {
            const bool has_zeros = !is_root && !node.is(Function::exp) && !node.is(Function::gamma);
            if (has_zeros) add("zero", witness_of_zeros(expression), expression);
        } else if (node.is(Function::tan) || node.is(Function::cot) || node.is(Function::tanh)) {
            add("pole", expression, expression);
        }
        for (const Expression& operand : node.operands) collect(operand, false);
    }

    [[nodiscard]] bool is_safe(const Node& node) const { return is_s_safe_ && node.is(formula::Name::s); }

    void add(std::string_view kind, Expression witness, const Expression& part) {
        if (seen_.emplace(kind, part->span.text()).second) list.push_back({std::move(witness), part});
    }

    bool is_s_safe_;
    std::set<std::pair<std::string_view, std::string_view>> seen_;
};

/// The Laurent coefficients of index -1, -2, ... on a circle, which vanish unless it encloses a singularity.
struct PrincipalPart {
    /// Relative to `size`. Empty if the function overflows, and so tells nothing.
    std::vector<Complex> c;
    /// About the root mean square of the function.
    double size = 0;

    PrincipalPart(const cq::Problem& problem, const cq::Circle& circle, long count) {
        const cq::Fft fft(problem.is_real ? cq::Fft::Kind::to_real : cq::Fft::Kind::forward, circle.size);
        const cq::Buffer buffer = fft.buffer();
        const auto points = static_cast<double>(circle.size);
        size = problem.sample(circle, buffer.values(), problem.threads).norm / std::sqrt(points);
        if (!std::isnormal(size)) return;
        for (Complex& value : buffer.values()) value = (problem.is_real ? std::conj(value) : value) / size;
        fft(buffer, problem.threads);
        for (long j = circle.size - 1; j >= circle.size - count; --j) {
            c.push_back((problem.is_real ? buffer.reals()[j] : buffer[j]) / points);
        }
    }

    /// A witness has much of its energy here if it has any, so a loose test will do.
    [[nodiscard]] bool shows() const { return cq::euclidean_norm(c) > 1e-5; }

    /// Aliasing, as of a witness that grows exponentially, changes with the number of points.
    [[nodiscard]] bool agrees_with(const PrincipalPart& other) const {
        return c.size() == other.c.size() && distance(c, other.c, other.size / size) < cq::euclidean_norm(c) / 2;
    }

    /// Those of one simple pole are a geometric series.
    [[nodiscard]] std::optional<Complex> ratio() const {
        const Complex q = c[1] / c[0];
        const double misfit = distance(std::span(c).subspan(1), c, q);
        return misfit < 1e-7 * cq::euclidean_norm(c) * std::abs(1.0 - q) ? std::optional(q) : std::nullopt;
    }

private:
    static double distance(std::span<const Complex> a, std::span<const Complex> b, Complex factor) {
        double square = 0;
        for (std::size_t j = 0; j < a.size(); ++j) square += std::norm(a[j] - factor * b[j]);
        return std::sqrt(square);
    }
};

/// Whether the symbol has so little of a singularity at this zeta that the weights cannot feel it, as with the
/// removable one of log(s)/(s-1). Its Laurent coefficients there come from a small circle, in high precision.
bool is_harmless(const Node& symbol, const cq::Problem& problem, Complex zeta, double error) {
    constexpr long precision = 1024;
    constexpr long points = 64;
    const ComplexBall centre(problem.rate * problem.delta(zeta), precision);
    std::array<ComplexBall, 8> coefficients;
    for (long k = 0; k < points; ++k) {
        const ComplexBall unit = root_of_unity(Rational(k, points), precision);
        ComplexBall term = formula::value_at(symbol, {centre + centre * unit / ComplexBall(10'000)}).value;
        for (ComplexBall& coefficient : coefficients) {
            term = term * unit;
            coefficient = coefficient + term;
        }
    }
    const double log2_growth = -static_cast<double>(problem.steps + 1) * std::log2(std::abs(zeta));
    return std::ranges::all_of(coefficients, [&](const ComplexBall& coefficient) {
        return coefficient.log2_upper() + log2_growth < std::log2(error);
    });
}

cq::Warning warning_about(const Node& part, std::optional<Complex> pole) {
    return {cq::Warning::Cause::singularity,
            fmt::format("the part {} of the symbol gives it {} inside the contour or close to it. That hardly shows in "
                        "the symbol's values, but may dominate the weights, so the values cannot be trusted. Try a "
                        "shorter time; if the singularity is removable, write the symbol without it.",
                        part.span.excerpt(), cq::singularity_at(pole))};
}

}  // namespace

std::optional<cq::Warning> hidden_singularity(const Expression& symbol, const Method& method, cq::Grid grid,
                                              const cq::Options& options, cq::Goal goal) {
    const Suspects suspects(symbol, method.is_a_stable());
    if (suspects.list.empty()) return std::nullopt;
    const cq::Problem whole(symbol_of(symbol), method, grid, options);
    const long size = cq::fast_length(std::max(grid.steps + 1, 64L));
    const double least_decay = least_growth / static_cast<double>(size);

    // The runner may have chosen a smaller circle, to leave a pole outside. To learn which takes a second run.
    std::optional<cq::Kernel> kernel;
    for (const auto& [witness, part] : suspects.list) {
        cq::Problem problem = whole;
        problem.symbol = symbol_of(witness);
        problem.is_real = problem.symbol.has_real_kernel().value_or(false);
        if (!PrincipalPart(problem, {least_decay, 2 * size}, size / 8).shows()) continue;
        if (!kernel) {
            kernel =
                options.contour == cq::Contour::textbook ? textbook_kernel(whole, goal) : accurate_kernel(whole, goal);
            kernel->real = kernel->imag = std::vector<double>();
        }
        const double decay = std::max(kernel->decay, least_decay);
        const PrincipalPart found(problem, {decay, 4 * size}, size / 8);
        if (!found.shows() || !found.agrees_with(PrincipalPart(problem, {decay, 3 * size}, size / 8))) continue;
        const std::optional<Complex> ratio = found.ratio();
        if (!ratio) return warning_about(*part, std::nullopt);
        const Complex pole = std::exp(-decay) * *ratio;
        if (!is_harmless(*symbol, whole, pole, kernel->error))
            return warning_about(*part, whole.rate * whole.delta(pole));
    }
    return std::nullopt;
}

}  // namespace ttr::symbol
