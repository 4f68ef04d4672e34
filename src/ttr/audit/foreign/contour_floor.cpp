#include "ttr/audit/foreign/contour_floor.hpp"

#include <algorithm>
#include <cmath>

#include "ttr/cq/textbook.hpp"
#include "ttr/doubles.hpp"

namespace ttr::audit::foreign {
namespace {

/// Codes differ in their radius, so lambda^(N+1) may lie anywhere between these.
constexpr double least_damping = 1e-11;
constexpr double most_damping = 1e-6;

/// The rounding errors of the symbol and the transform together, in ulps.
constexpr double noise_ulps = 200;

/// How much larger than the first alias the second may be.
constexpr double alias_growth = 100;

std::vector<Complex> in_unit(std::span<const ComplexBall> values, const Ball& unit) {
    std::vector<Complex> scaled;
    for (const ComplexBall& value : values) scaled.push_back((value / unit).to_complex());
    return scaled;
}

double textbook_damping(std::size_t points) {
    return std::exp(-cq::textbook_decay(static_cast<long>(points) - 1) * static_cast<double>(points));
}

/// lambda^n, where `damping` is lambda^points.
double radius_power(double damping, std::size_t n, std::size_t points) {
    return std::pow(damping, static_cast<double>(n) / static_cast<double>(points));
}

struct Observation {
    std::size_t n;
    Complex error;
    /// From printing.
    double rounding;
};

/// The model error_n = lambda^(N+1) alias_n + noise_n / lambda^n, where the noise is white and of the order of eps.
struct Model {
    const std::vector<Observation>& observations;
    const std::vector<Complex>& alias;
    double transformed_size;
    double largest_alias;

    [[nodiscard]] double allowance(const Observation& at, double damping) const {
        const double noise = noise_ulps * eps * transformed_size / radius_power(damping, at.n, alias.size());
        const double later_aliases = alias_growth * damping * damping * largest_alias;
        return 2 * at.rounding + noise + later_aliases;
    }

    /// By weighted least squares. NaN if there is no alias.
    [[nodiscard]] double fitted_damping() const {
        const double damping = textbook_damping(alias.size());
        double top = 0;
        double bottom = 0;
        for (const Observation& at : observations) {
            const double weight = std::pow(allowance(at, damping), -2);
            top += weight * (at.error * std::conj(alias[at.n])).real();
            bottom += weight * std::norm(alias[at.n]);
        }
        return top / bottom;
    }

    [[nodiscard]] bool holds(double damping) const {
        if (!(least_damping <= damping && damping <= most_damping)) return false;
        double before = 0;
        double after = 0;
        std::vector<double> noise;
        for (const Observation& at : observations) {
            const double allowed = allowance(at, damping);
            const double rest = std::abs(at.error - damping * alias[at.n]);
            if (!(rest <= allowed)) return false;
            before += std::norm(at.error / allowed);
            after += std::norm(rest / allowed);
            noise.push_back(rest * radius_power(damping, at.n, alias.size()));
        }
        // One wrong value near the end would fit under the allowance too, but it stands out from the noise.
        const auto late = noise.begin() + 2 * std::ssize(noise) / 3;
        const double late_peak = *std::max_element(late, noise.end());
        if (late_peak > 30 * *std::max_element(noise.begin(), late)) return false;
        if (after < before / 100) return true;
        // With no alias to see, the noise itself must show the contour, in most of the late values.
        const auto loud = std::count_if(late, noise.end(), [&](double size) { return size > late_peak / 30; });
        return loud >= 3 && 2 * loud > noise.end() - late;
    }
};

}  // namespace

ContourFloor::ContourFloor(const Balls& weights, const Balls& data) {
    const long points = std::ssize(data);
    const Ball largest_weight = largest_of({weights.begin(), weights.begin() + points});
    const Ball largest_sample = largest_of(data);
    unit_ = largest_weight * largest_sample;
    if (!unit_.is_positive()) return;

    // Either the weights come from the contour and the sum is exact, or one cyclic convolution does both.
    aliases_.push_back(in_unit(certified::convolve({weights.begin() + points, weights.end()}, data), unit_));
    Balls padded = data;
    padded.resize(weights.size());
    const Balls later = certified::convolve(weights, padded);
    aliases_.push_back(in_unit(std::span(later).subspan(data.size()), unit_));

    double weights_sum = 0;
    double data_squares = 0;
    for (std::size_t n = 0; n < data.size(); ++n) {
        const double power = radius_power(textbook_damping(data.size()), n, data.size());
        weights_sum += power * ratio(size_of(weights[n]), largest_weight);
        data_squares += std::pow(power * ratio(size_of(data[n]), largest_sample), 2);
    }
    transformed_size_ = weights_sum * std::sqrt(data_squares);
}

bool ContourFloor::explains(const Numbers& numbers, const Reference& reference, const ComplexBall& factor) const {
    if (aliases_.empty()) return false;
    const ComplexBall unit = factor * unit_;
    std::vector<Observation> observations;
    for (long k = 0; k < std::ssize(numbers.values); ++k) {
        const long n = k + reference.offset;
        if (n < 0 || n >= std::ssize(reference.values)) continue;
        observations.push_back({static_cast<std::size_t>(n),
                                ((numbers.values[k] - reference.values[n]) / unit).to_complex(),
                                ratio(numbers.rounding[k], size_of(unit))});
    }
    if (observations.size() < 3) return false;
    return std::ranges::any_of(aliases_, [&](const std::vector<Complex>& alias) {
        const Complex peak = std::ranges::max(alias, {}, [](Complex z) { return std::abs(z); });
        const Model model{observations, alias, transformed_size_, std::abs(peak)};
        return model.holds(model.fitted_damping()) || model.holds(textbook_damping(alias.size()));
    });
}

}  // namespace ttr::audit::foreign
