#include "ttr/cq/kernel.hpp"

#include <cmath>

namespace ttr::cq {
namespace {

/// A circle of `shifts` times M points, where M > N, with radius^(-N-1) = e^growth.
/// Rounding errors are multiplied by e^growth, and aliased weights by e^(-growth shifts).
struct Rung {
    long shifts;
    double growth;
    /// It is the first to be tried for tolerances down to this.
    double starts_at;
};

constexpr std::array<Rung, 6> ladder{{
    {2, 16, 1e-6},
    {4, 7.5, 1e-12},
    {8, 5, 1e-13},
    {16, 3, 0},
    {32, 1.6, 0},
    {64, 0.9, 0},
}};

std::span<const Complex> largest_residual(const Kernel& kernel) {
    return *std::ranges::max_element(kernel.residuals, {}, [](const auto& errors) { return euclidean_norm(errors); });
}

class Quadrature {
public:
    Quadrature(const Problem& problem, Goal goal)
        : problem_(problem),
          goal_(goal),
          terms_(problem.terms(goal)),
          width_(problem.width(goal)),
          size_(fast_length(std::max(terms_, least_size))),
          fft_(size_) {}

    Kernel operator()(long shifts, double growth) const {
        Kernel kernel;
        kernel.width = width_;
        kernel.decay = problem_.delta.clear_decay(growth / static_cast<double>(terms_));
        kernel.real.resize(terms_ * width_);
        kernel.imag.resize(problem_.is_real ? 0 : kernel.real.size());
        // About as long as the stretch of weights in which errors are amplified most.
        const auto window = static_cast<long>(static_cast<double>(size_) / std::clamp(growth, 2.0, 8.0));
        kernel.residuals.resize(width_);
        for (auto& residual : kernel.residuals) {
            residual.resize(std::min(fast_length(std::max(window, least_size / 4)), size_));
        }
        const double mean_size = integrate(shifts, kernel);
        kernel.measure_scale(goal_);
        estimate_error(kernel, mean_size, static_cast<double>(shifts * size_));
        if (std::isfinite(mean_size + kernel.error)) {
            look_for_singularity(kernel, mean_size);
        } else {
            kernel.mark_overflow();
        }
        return kernel;
    }

private:
    /// Enough for the residual to be a fair sample of the errors.
    static constexpr long least_size = 64;

    /// Returns the root mean square of the samples. The points lie half a step off the real axis, so that for a real
    /// kernel each shift is the mirror image of another.
    double integrate(long shifts, Kernel& kernel) const {
        const long distinct = problem_.is_real ? shifts / 2 : shifts;
        std::vector<Buffer> entries;
        while (std::ssize(entries) < width_) entries.emplace_back(size_, problem_.threads);
        double norm = 0;
        for (long shift = 0; shift < distinct && std::isfinite(norm); ++shift) {
            const Circle circle{kernel.decay, size_, 2 * shift + 1, 2 * shifts};
            const Problem::Samples samples = problem_.sample(circle, entries, problem_.threads);
            norm = std::hypot(norm, samples.norm);
            kernel.overflow_at = samples.overflow_at;
            for (const Buffer& entry : entries) fft_(entry, problem_.threads);
            accumulate(circle, entries, 1 / static_cast<double>(distinct * size_), kernel);
        }
        return norm / std::sqrt(static_cast<double>(distinct * size_));
    }

    void accumulate(const Circle& circle, std::span<const Buffer> transforms, double share, Kernel& kernel) const {
        const Powers unscale = circle.powers(-1, terms_);
        Circle unit = circle;
        unit.decay = 0;
        const int threads = problem_.threads;
        const Powers turn = unit.powers(1, std::ssize(kernel.residuals.front()));
        for (long entry = 0; entry < width_; ++entry) {
            const Buffer& transform = transforms[entry];
            const auto add_to = [&](std::vector<double>& part, auto part_of) {
                const auto term = [&](long j, Complex power) { return part_of(times(share * transform[j], power)); };
                // Without a stride the loop is vectorised.
                if (width_ == 1)
                    return unscale.for_each(0, terms_, threads, [&](long j, Complex p) { part[j] += term(j, p); });
                unscale.for_each(0, terms_, threads,
                                 [&](long j, Complex p) { part[j * width_ + entry] += term(j, p); });
            };
            add_to(kernel.real, [](Complex term) { return term.real(); });
            if (!problem_.is_real) add_to(kernel.imag, [](Complex term) { return term.imag(); });
            std::vector<Complex>& residual = kernel.residuals[entry];
            turn.for_each(1, std::ssize(residual) + 1, threads, [&](long j, Complex power) {
                const Complex term = times(share * transform[size_ - j], power);
                residual[j - 1] += problem_.is_real ? term.real() : term;
            });
        }
    }

    /// The residual can be small by chance where a few samples dominate, so well-conditioned rounding sets a floor.
    void estimate_error(Kernel& kernel, double mean_size, double points) const {
        const long window = std::ssize(kernel.residuals.front());
        const double amplification = std::exp(kernel.decay * static_cast<double>(terms_ - 1));
        double floor = 2 * eps * mean_size / std::sqrt(points) + std::numeric_limits<double>::denorm_min();
        double measured = 0;
        if (goal_ == Goal::convolution) {
            // The gain of a convolution with these errors, at its worst frequency.
            const Fft fft(window);
            const Buffer spectrum = fft.buffer();
            for (const auto& errors : kernel.residuals) {
                std::ranges::copy(errors, spectrum.values().begin());
                fft(spectrum, problem_.threads);
                measured += largest_part(spectrum.values());
            }
            floor *= std::sqrt(static_cast<double>(window * width_));
        } else {
            for (const auto& errors : kernel.residuals) measured = std::max(measured, largest_part(errors));
        }
        kernel.error = amplification * std::max(1.5 * measured, floor) + 4 * eps * kernel.scale;
    }

    /// Rounding errors are small, and spread evenly over the indices. A Laurent series is large, or dies away.
    void look_for_singularity(Kernel& kernel, double mean_size) const {
        const std::span<const Complex> c = largest_residual(kernel);
        const double near = euclidean_norm(c.first(4));
        const double far = euclidean_norm(c.last(c.size() / 2)) * std::sqrt(8.0 / static_cast<double>(c.size()));
        kernel.is_singular = euclidean_norm(c) > 1e-6 * mean_size || near > std::max(100 * far, 1000 * eps * mean_size);
        const Complex ratio = c[1] / c[0];
        if (kernel.is_singular && std::abs(ratio) < 1 && std::abs(c[3] / c[2] - ratio) < 1e-3 * std::abs(1.0 - ratio) &&
            std::abs(c[2] / c[1] - ratio) < 1e-3 * kernel.decay) {
            kernel.pole = problem_.strongest_frequency(std::exp(-kernel.decay) * ratio);
        }
    }

    const Problem& problem_;
    Goal goal_;
    long terms_;
    long width_;
    long size_;
    Fft fft_;
};

}  // namespace

Kernel accurate_kernel(const Problem& problem, Goal goal) {
    const Quadrature quadrature(problem, goal);
    const auto* rung = std::ranges::find_if(ladder, [&](const Rung& r) { return problem.tolerance >= r.starts_at; });
    Kernel best = quadrature(rung->shifts, rung->growth);
    if (best.scale == 0 && std::isfinite(best.error) && euclidean_norm(largest_residual(best)) == 0) best.error = 0;
    const auto improves = [&](long shifts, double growth) {
        if (best.meets(problem.tolerance) || !std::isfinite(best.error)) return false;
        Kernel other = quadrature(shifts, growth);
        if (other.error > 0.9 * best.error) return false;
        best = std::move(other);
        return true;
    };
    // Larger circles amplify rounding errors less. Smaller ones suit weights that grow fast, or have not yet set in.
    while (++rung != ladder.end() && improves(rung->shifts, rung->growth)) {
    }
    constexpr double most_growth = 640;
    double growth = 10;
    while (growth <= most_growth && improves(8, growth)) growth *= 1.4;
    return best;
}

}  // namespace ttr::cq
