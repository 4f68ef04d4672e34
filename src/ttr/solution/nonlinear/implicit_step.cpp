#include "ttr/solution/nonlinear/implicit_step.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ttr/cq/blocks.hpp"
#include "ttr/doubles.hpp"
#include "ttr/interruption.hpp"
#include "ttr/symbol/values.hpp"

namespace ttr::solution::nonlinear {
namespace {

constexpr std::size_t most_unknowns = 2 * std::size_t{cq::max_stages};

/// Each row ends with its right side, which Gauss's elimination turns into the solution.
using LinearSystem = std::array<std::array<double, most_unknowns + 1>, most_unknowns>;

void eliminate(LinearSystem& rows, std::size_t size) {
    for (std::size_t k = 0; k < size; ++k) {
        const auto rest = std::span(rows).subspan(k, size - k);
        std::swap(rows[k], *std::ranges::max_element(rest, {}, [k](const auto& row) { return std::abs(row[k]); }));
        for (auto& row : rest.subspan(1)) {
            const double factor = row[k] / rows[k][k];
            for (std::size_t j = k + 1; j <= size; ++j) row[j] -= factor * rows[k][j];
        }
    }
    for (std::size_t k = size; k-- > 0;) {
        for (std::size_t j = k + 1; j < size; ++j) rows[k][size] -= rows[k][j] * rows[j][size];
        rows[k][size] /= rows[k][k];
    }
}

/// Infinite if one is no number.
double size_of(const PerStage& values, int stages) {
    double size = 0;
    for (const Complex value : std::span(values).first(stages)) {
        size = symbol::is_finite(value) ? std::max({size, std::abs(value.real()), std::abs(value.imag())}) : infinity;
    }
    return size;
}

}  // namespace

void ImplicitStep::pose(const LocalWeight& weight, const PerStage& base, std::span<const Complex> inputs) {
    weight_ = &weight;
    base_ = base;
    inputs_ = inputs;
}

std::span<const Complex> ImplicitStep::inputs_at(int stage) const {
    const std::size_t count = equation_.right.inputs.size();
    return inputs_.subspan(stage * count, count);
}

Complex ImplicitStep::f_at(int stage, Complex u) const {
    const RightSide& right = equation_.right;
    const auto g_at = [&](Complex at) {
        const Complex precise = needs_balls_ ? right.precise(inputs_at(stage), at) : not_a_number;
        return symbol::is_finite(precise) ? precise : right.value(inputs_at(stage), at);
    };
    const Complex g = g_at(u);
    if (!equation_.is_real || g.imag() == 0) return g - equation_.load;
    const bool is_at_edge = slack_ > 0 && (g_at(u + slack_).imag() == 0 || g_at(u - slack_).imag() == 0);
    return is_at_edge ? g.real() - equation_.load : not_a_number;
}

/// Whether rounding moves g by more than a change of u in its last digits would.
bool ImplicitStep::is_noisy() const {
    const RightSide& right = equation_.right;
    if (!right.shaken) return false;
    const std::span<const Complex> at = inputs_at(stages_ - 1);
    const Complex u = u_[stages_ - 1];
    const Complex g = right.value(at, u);
    const double noise = std::abs(right.shaken(at, u) - g) / (128 * shake);
    if (noise <= std::abs(g)) return false;
    return !(noise <= std::abs(right.value(at, u * (1 + 1e-6)) - g) * 1e6);
}

ImplicitStep::Slopes ImplicitStep::slopes_at(int stage, double scale) const {
    const RightSide& right = equation_.right;
    const Complex u = u_[stage];
    if (right.slope && (right.is_analytic || equation_.is_real)) {
        const Complex slope = right.slope(inputs_at(stage), u);
        if (symbol::is_finite(slope)) return {slope, {-slope.imag(), slope.real()}};
    }
    const auto difference = [&](Complex direction) {
        // The other side serves at the edge of g's domain.
        for (const double step : {1e-8 * scale, -1e-8 * scale}) {
            const Complex quotient = (f_at(stage, u + step * direction) - f_[stage]) / step;
            if (symbol::is_finite(quotient)) return quotient;
        }
        return Complex();
    };
    const Complex along_real = difference(1);
    return {along_real, equation_.is_real ? Complex(0, along_real.real()) : difference({0, 1})};
}

bool ImplicitStep::evaluate() {
    for (int i = 0; i < stages_; ++i) f_[i] = f_at(i, u_[i]);
    return std::isfinite(size_of(f_, stages_));
}

PerStage ImplicitStep::newton_change(const PerStage& residual) const {
    const auto stages = static_cast<std::size_t>(stages_);
    const std::size_t size = equation_.is_real ? stages : 2 * stages;
    LinearSystem rows;
    for (std::size_t i = 0; i < size; ++i) {
        const auto part = [&](Complex z) { return i < stages ? z.real() : z.imag(); };
        for (std::size_t j = 0; j < size; ++j) {
            const Complex slope = j < stages ? slopes_[j].real : slopes_[j - stages].imag;
            rows[i][j] = (i == j ? 1 : 0) - share_ * part(cq::times(weight_->rows[i % stages][j % stages], slope));
        }
        rows[i][size] = part(residual[i % stages]);
    }
    eliminate(rows, size);
    PerStage change;
    for (std::size_t i = 0; i < stages; ++i) change[i] = {rows[i][size], size > stages ? rows[stages + i][size] : 0};
    return change;
}

bool ImplicitStep::iterate(const PerStage& guess, const PerStage& base, double share) {
    constexpr int most_iterations = 25;
    Interruption::poll();
    share_ = share;
    u_ = guess;
    needs_balls_ = is_noisy();
    if (!evaluate()) return false;
    const auto pivot = [&] { return 1.0 - share * cq::times(weight_->gain, slopes_[stages_ - 1].analytic()); };
    Complex first_pivot;
    double last_size = infinity;
    for (int iteration = 0; iteration < most_iterations; ++iteration) {
        PerStage residual;
        for (int i = 0; i < stages_; ++i) {
            residual[i] = base[i] - u_[i];
            for (int j = 0; j < stages_; ++j) residual[i] += share * cq::times(weight_->rows[i][j], f_[j]);
        }
        const double reach = size_of(u_, stages_);
        for (int i = 0; i < stages_; ++i) slopes_[i] = slopes_at(i, reach > 0 ? reach : size_of(residual, stages_));
        if (iteration == 0) first_pivot = pivot();
        if (iteration == 0 && size_of(residual, stages_) == 0) {
            residue_ = 0;
            return stayed_near_ = true;  // An equilibrium, however unstable.
        }
        if (equation_.smooths() && !(growth() < 1)) {
            // A root of u has an infinite slope at 0, which an explicit step leaves behind.
            if (iteration > 0 || reach > 0) return false;
            u_ = residual;
            if (!evaluate()) return false;
            continue;
        }

        PerStage change = newton_change(residual);
        const double size = size_of(change, stages_);
        const double scale = reach + size_of(base, stages_) / std::max(1.0, std::abs(pivot().real()));
        // Changes that no longer fall are the noise of g.
        const bool has_stalled = size > last_size / 2 && size < 1e-9 * scale;
        residue_ = std::isfinite(last_size) ? size * std::min(1.0, size / last_size) : size;
        if (has_stalled || (residue_ <= 4 * eps * scale && size <= 1e-7 * scale)) {
            // The value of f at the new u would hold that u's rounding error, times the stiffness.
            for (int i = 0; i < stages_; ++i) {
                u_[i] += change[i];
                f_[i] += slopes_[i].times(change[i]);
            }
            stayed_near_ = std::norm(pivot() - first_pivot) <= std::min(std::norm(pivot()), std::norm(first_pivot)) / 4;
            return true;
        }
        if (!std::isfinite(size)) return false;
        last_size = size;
        // A change that leaves the domain of g is cut back.
        const PerStage before = u_;
        for (double part = 1;; part /= 2) {
            for (int i = 0; i < stages_; ++i) u_[i] = before[i] + part * change[i];
            if (evaluate()) break;
            if (part < 1e-3) return false;
        }
    }
    return false;
}

bool ImplicitStep::solve_from(Complex last) {
    PerStage reached;
    reached.fill(last);
    if ((solve(reached) && stayed_near_) || follow_from(last)) return true;
    if (stages_ == 1) return false;
    // On the way out of a stiff, unstable state the stages may have no solution. A step of Euler's finds where it ends.
    const LocalWeight single{{{{weight_->gain}}}, weight_->gain};
    ImplicitStep euler(equation_, 1);
    euler.pose(single, {base_[stages_ - 1]}, inputs_at(stages_ - 1));
    if (!euler.follow_from(last)) return false;
    reached.fill(euler.u().front());
    return solve(reached);
}

bool ImplicitStep::follow_from(Complex last) {
    PerStage reached;
    reached.fill(last);
    constexpr int most_tries = 5000;
    double share = 0;
    double stride = 0.125;
    for (int tries = 0; tries < most_tries; ++tries) {
        const double next = std::min(share + stride, 1.0);
        PerStage base;
        for (int i = 0; i < stages_; ++i) base[i] = next == 1 ? base_[i] : last + next * (base_[i] - last);
        // The shortest stride may pass a kink of g.
        const bool is_shortest = stride < std::max(1e-9 * share, 1e-40);
        if (iterate(reached, base, next) && (stayed_near_ || is_shortest)) {
            if (next == 1) return true;
            reached = u_;
            share = next;
            stride *= 2;
        } else if (is_shortest) {
            break;
        } else {
            stride /= 4;
        }
    }
    return false;
}

double ImplicitStep::stiffness() const {
    double most = 0;
    for (int i = 0; i < stages_; ++i) most = std::max(most, std::norm(slopes_[i].analytic()));
    return std::sqrt(most);
}

double ImplicitStep::growth() const {
    return share_ * cq::times(weight_->gain, slopes_[stages_ - 1].analytic()).real();
}

std::pair<PerStage, PerStage> ImplicitStep::response_to(const PerStage& push) const {
    const PerStage in_u = size_of(push, stages_) == 0 ? push : newton_change(push);
    PerStage in_f;
    for (int i = 0; i < stages_; ++i) in_f[i] = slopes_[i].times(in_u[i]);
    return {in_u, in_f};
}

double irregular_factor(long n) {
    const double phase = static_cast<double>(n % 100'003) * static_cast<double>(n % 100'019) * std::numbers::phi;
    return 2 * (phase - std::floor(phase)) - 0.5;
}

Stop::Cause ImplicitStep::failure(Complex last) const {
    const auto lacks_value = [](Complex f) { return std::isnan(f.real()); };
    const bool has_left =
        lacks_value(f_at(stages_ - 1, last)) || std::ranges::any_of(std::span(f_).first(stages_), lacks_value);
    return has_left ? Stop::Cause::no_value : Stop::Cause::no_solution;
}

}  // namespace ttr::solution::nonlinear
