// The stages whose errors are counted in ulps: the coefficients, delta and the symbol.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <set>

#include "ttr/audit/budget.hpp"
#include "ttr/audit/stages.hpp"
#include "ttr/cq/problem.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/theory/paper.hpp"

namespace ttr::audit {
namespace {

constexpr long precision = 192;

/// Up to here the reference is the paper's own sums, which cost J^2 and share nothing with the runner's formulas.
constexpr int last_literal_order = 128;
/// The c_l grow like 3^J, and leave the doubles soon after this.
constexpr int last_order_in_basis_c = 600;
/// The obvious implementation has one row up to this order, and another past it.
constexpr int last_low_order = 16;

std::vector<Ball> exact_coefficients(int order, Basis basis) {
    const Ball y = cos_pi(Rational(1, order + 1), precision + (order <= last_order_in_basis_c ? 6L * order : 0));
    if (order > last_literal_order) return coefficients(order, basis, y);
    std::vector<Ball> c = paper::optimal_c(order, y);
    if (basis == Basis::c) return c;
    if (basis == Basis::power) return paper::power_coefficients(c);
    std::vector<Ball> fejer = paper::cosine_coefficients(c);
    fejer.insert(fejer.begin(), c.front());
    return fejer;
}

std::vector<double> fejer_values(const cq::GeneratingFunction& form) {
    std::vector<double> values{4 * form.head[2]};
    for (const double q : form.tail) values.push_back(16 * q);
    return values;
}

std::vector<double> literal_c(int order) {
    return paper::optimal_c(order, std::cos(std::numbers::pi / (order + 1)));
}

Row coefficient_row(Row row, Basis basis, std::vector<double> computed, const std::vector<Ball>& exact) {
    if (computed.size() != exact.size()) row.fail(fmt::format("the list of J = {} has the wrong length", row.order));
    computed.resize(exact.size());
    for (std::size_t k = 0; k < exact.size(); ++k) {
        const auto [letter, subscript] = coefficient_name(basis, static_cast<int>(k));
        row.add(distance(computed[k], exact[k]) / ulp(exact[k].to_double()), budget::coefficient,
                fmt::format("TTR{}, {}_{}", row.order, letter, subscript));
    }
    return row;
}

/// The runner's first circle at the default tolerance, and the one nearest to the unit circle.
std::array<cq::Circle, 2> circles(long steps) {
    const long size = cq::fast_length(std::max(steps + 1, 64L));
    const auto points = static_cast<double>(steps + 1);
    return {{{7.5 / points, size, 3, 8}, {0.9 / points, size, 1, 128}}};
}

/// Crowded around zeta = 1 and -1, where digits are at risk, and some anywhere.
std::set<long> indices_on(const cq::Circle& circle) {
    std::set<long> indices;
    for (long gap = 0; gap < circle.size / 4; gap = 3 * gap + 1) {
        indices.insert({gap, circle.size / 2 - 1 - gap, circle.size / 2 + gap, circle.size - 1 - gap});
    }
    std::mt19937 random(circle.size + circle.offset);
    for (int k = 0; k < 24; ++k) indices.insert(static_cast<long>(random() % circle.size));
    return indices;
}

Balls points_on(const cq::Circle& circle, long bits) {
    const ComplexBall radius = exp(ComplexBall(Complex(-circle.decay), bits));
    Balls points;
    for (const long m : indices_on(circle)) {
        points.push_back(radius *
                         root_of_unity(Rational(m * circle.parts + circle.offset, circle.size * circle.parts), bits));
    }
    return points;
}

std::string delta_subject(const Method& method, const cq::GeneratingFunction& form) {
    if (order_of(method) == 0) return method.name();
    return form.tail.size() <= cq::longest_horner ? "TTR, by Horner's rule" : "TTR, by transform";
}

Row literal_row(Stage stage, int order, long steps) {
    return {.stage = stage,
            .subject = fmt::format("Theorem 3.1, J {} {}", order <= last_low_order ? "up to" : "past", last_low_order),
            .is_obvious = true,
            .order = order,
            .steps = steps};
}

}  // namespace

int order_of(const Method& method) {
    return method.definition().optimal_order.value_or(0);
}

std::vector<Row> audit_coefficients(const Runner& runner, int order) {
    std::vector<Row> rows;
    for (const Basis basis : {Basis::fejer, Basis::power, Basis::c}) {
        if (basis == Basis::c && order > last_order_in_basis_c) continue;
        const std::vector<Ball> exact = exact_coefficients(order, basis);
        const std::vector<double> computed = basis == Basis::fejer
                                                 ? fejer_values(runner.generating_function(Method::ttr(order)))
                                                 : runner.coefficients(order, basis);
        const Row row{.stage = Stage::coefficients, .subject = fmt::format("basis {}", name_of(basis)), .order = order};
        rows.push_back(coefficient_row(row, basis, computed, exact));
        if (basis != Basis::c) continue;
        rows.push_back(coefficient_row(literal_row(Stage::coefficients, order, 0), basis, literal_c(order), exact));
    }
    return rows;
}

std::vector<Row> audit_delta(const Runner& runner, const Method& method, long steps) {
    const int order = order_of(method);
    const cq::GeneratingFunction form(method);
    const cq::GeneratingFunction audited_form = runner.generating_function(method);
    Row ours{.stage = Stage::delta, .subject = delta_subject(method, form), .order = order, .steps = steps};
    Row literal = literal_row(Stage::delta, order, steps);
    std::vector<Complex> c;
    if (order > 0 && order <= last_order_in_basis_c) c = joined(literal_c(order), {});

    for (const cq::Circle& circle : circles(steps)) {
        const std::vector<Complex> computed = runner.delta(audited_form, circle);
        // Each product of Horner's rule widens a rectangle by up to half a bit.
        const Balls points =
            points_on(circle, precision + std::ssize(form.tail) / 2 + std::ssize(form.denominator) / 2);
        const Balls exact = certified::delta_at(method, points);
        std::size_t k = 0;
        for (const long m : indices_on(circle)) {
            const Complex zeta = points[k].to_complex();
            const double unit = eps * std::abs(exact[k].to_complex());
            const std::string input =
                fmt::format("{}, N = {}, zeta = {:.4f}{:+.4f}i", method.name(), steps, zeta.real(), zeta.imag());
            ours.add(relative(distance(computed.at(m), exact[k]), unit), budget::delta(form, zeta, circle.size), input);
            if (!c.empty()) literal.add(relative(distance(paper::delta(c, zeta), exact[k]), unit), 0, input);
            ++k;
        }
    }
    if (c.empty()) return {ours};
    return {ours, literal};
}

Row audit_symbol(const Runner& runner, const Case& audited) {
    // Values below this are near underflow, and have fewer digits.
    constexpr double least_size = 1e-290;
    const auto& [symbol, method, steps, dt] = audited.problem;
    const cq::GeneratingFunction form(method);
    std::vector<Complex> s;
    for (const ComplexBall& zeta : points_on(circles(steps).front(), ComplexBall::least_precision)) {
        const cq::PerStage z = form.eigenvalues(zeta.to_complex());
        for (int stage = 0; stage < form.stages(); ++stage) s.push_back(z.at(stage) / dt.to_double());
    }
    std::vector<Complex> computed(s.size());
    runner.symbol(symbol)(s, computed);

    Row row{.stage = Stage::symbol, .subject = audited.subject, .order = order_of(method), .steps = steps};
    for (std::size_t k = 0; k < s.size(); ++k) {
        const ComplexBall point(s[k], precision);
        const ComplexBall exact = certified::symbol_at(symbol, point);
        const double size = std::abs(exact.to_complex());
        const double unit = eps * std::max(size, least_size);
        const double allowed = budget::symbol(*symbol, point) / unit + (size < least_size ? 1 : 0);
        row.add(relative(distance(computed[k], exact), unit), allowed,
                fmt::format("{} at s = {:.4g}{:+.4g}i", audited.name, s[k].real(), s[k].imag()));
    }
    return row;
}

}  // namespace ttr::audit
