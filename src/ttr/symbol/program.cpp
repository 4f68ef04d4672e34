#include "ttr/symbol/program.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "ttr/cq/simd.hpp"
#include "ttr/doubles.hpp"
#include "ttr/error.hpp"
#include "ttr/interruption.hpp"
#include "ttr/symbol/balance.hpp"
#include "ttr/symbol/cancellation.hpp"
#include "ttr/symbol/precise.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;

/// Whether doubles will do for value k, if a relative change of its point changes it by `sensitivity` times as much.
bool is_accurate(const Approximation& z, long k, double sensitivity, double most_error) {
    constexpr double most_ulps = 256;
    constexpr double negligible = 1e-286;
    const double allowed = std::min(most_ulps * eps * (z.size[k] + sensitivity), most_error) + negligible;
    // It is NaN unless the value is finite.
    return std::islessequal(z.error[k] + 0 * z.size[k], allowed);
}

long count_doubtful(const Approximation& z, double most_error) {
    return cq::vectorised([&] {
        long found = 0;
        for (long k = 0; k < z.values.count; ++k) found += is_accurate(z, k, 0, most_error) ? 0 : 1;
        return found;
    });
}

/// A lower bound on |x f'(x)| at each point.
Block<double> sensitivity(const Code& code, Approximation points, const Approximation& at_points) {
    constexpr double shift = 0x1p-30;
    for (double& x : points.values.used(points.values.real)) x += shift * x;
    if (!points.values.is_real) {
        for (double& y : points.values.used(points.values.imag)) y += shift * y;
    }
    const Approximation& shifted = code.run(points);
    Block<double> bounds;
    for (long k = 0; k < points.values.count; ++k) {
        const Complex change = shifted.values[k] - at_points.values[k];
        const double certain =
            std::max(std::abs(change.real()), std::abs(change.imag())) - shifted.error[k] - at_points.error[k];
        bounds[k] = certain > 0 ? certain / shift : 0;
    }
    return bounds;
}

/// The positions, in order, of the finite points at which the code's values will not do.
std::vector<long> failures(const Code& code, const Approximation& points, const Approximation& values,
                           double most_error) {
    const Block<double> sensitivities = sensitivity(code, points, values);
    std::vector<long> found;
    for (long k = 0; k < points.values.count; ++k) {
        if (!is_accurate(values, k, sensitivities[k], most_error) && is_finite(points.values[k])) found.push_back(k);
    }
    return found;
}

/// A complex value needs a complex block.
void copy_value(const Approximation& from, long position, Approximation& to, long k) {
    to.values.set(k, from.values[position]);
    to.size[k] = from.size[position];
    to.error[k] = from.error[position];
}

/// Replaces the results at these positions by the code's, where those will do. Returns the other positions.
std::vector<long> retry(const Code& code, const Approximation& points, const std::vector<long>& positions,
                        Approximation& result, double most_error) {
    Approximation chosen;
    chosen.values.count = std::ssize(positions);
    chosen.values.is_real = false;
    for (long k = 0; k < chosen.values.count; ++k) copy_value(points, positions[k], chosen, k);
    chosen.values.is_real = points.values.is_real;
    const Approximation values = code.run(chosen);
    std::vector<long> failed;
    if (count_doubtful(values, most_error) > 0) failed = failures(code, chosen, values, most_error);
    for (long k = 0; k < chosen.values.count; ++k) {
        if (!std::ranges::binary_search(failed, k)) copy_value(values, k, result, positions[k]);
    }
    for (long& k : failed) k = positions[k];
    return failed;
}

}  // namespace

Program::Program(formula::Expression expression) : expression_(std::move(expression)) {
    first_.compile(*expression_, 0);
    second_ = balanced_code(*expression_);
    if (second_ && is_best_balanced(*expression_)) std::swap(first_, *second_);
}

const std::vector<Code>& Program::rewritten_codes() const {
    std::call_once(is_rewritten_, [this] {
        if (!any_node(*expression_, [](const formula::Node& node) { return node.is(formula::Name::s); })) return;
        for (const Place place : {Place::far_out, Place::near_zero}) {
            const formula::Expression rewritten = without_cancellation(expression_, place);
            if (rewritten == expression_) continue;
            try {
                Code plain;
                plain.compile(*rewritten, 0);
                rewritten_.push_back(std::move(plain));
            } catch (const InputError&) {
                continue;  // A new constant is no double.
            }
            if (std::optional<Code> balanced = balanced_code(*rewritten)) rewritten_.push_back(std::move(*balanced));
        }
    });
    return rewritten_;
}

void Program::operator()(Approximation& points, const Locator& locate, double most_error) const {
    Interruption::poll();
    const Approximation& first_run = first_.run(points);
    if (count_doubtful(first_run, most_error) == 0) {
        points = first_run;
        return;
    }
    Approximation result = first_run;
    std::vector<long> failed = failures(first_, points, result, most_error);
    result.values.make_complex();
    if (second_ && !failed.empty()) failed = retry(*second_, points, failed, result, most_error);
    for (std::size_t k = 0; !failed.empty() && k < rewritten_codes().size(); ++k) {
        failed = retry(rewritten_codes()[k], points, failed, result, most_error);
    }
    for (const long k : failed) {
        const Complex value = precise_value(
            *expression_, [&](long precision) { return locate(k, precision); }, result.values[k]);
        result.values.set(k, value);
        result.size[k] = std::abs(value);
        result.error[k] = eps * result.size[k];
        if (!is_finite(value)) break;
    }
    points = result;
}

}  // namespace ttr::symbol
