#pragma once

#include <complex>
#include <limits>
#include <optional>

#include "ttr/cq/fft.hpp"
#include "ttr/cq/generating_function.hpp"
#include "ttr/cq/powers.hpp"

namespace ttr::cq {

/// The points zeta_m = e^(-decay) e^(i theta_m), with theta_m = 2 pi (m + offset/parts)/size for m = 0..size-1.
/// The radius is kept as its logarithm, since 1 - radius must be known to full relative accuracy.
struct Circle {
    double decay = 0;
    long size = 0;
    /// In [0, parts).
    long offset = 0;
    long parts = 1;

    /// The powers of radius^sign e^(i sign theta_0): they turn a plain transform into one over this circle, and back.
    [[nodiscard]] Powers powers(long sign, long longest = std::numeric_limits<long>::max()) const {
        return {-static_cast<double>(sign) * decay, 2 * sign * offset, size * parts, longest};
    }
};

/// Past this many coefficients a transform is cheaper than Horner's rule.
inline constexpr std::size_t longest_horner = 32;

/// delta at the points of a circle.
class DeltaOnCircle {
public:
    /// A long tail is evaluated here, at all points at once, by a transform.
    DeltaOnCircle(const GeneratingFunction& delta, const Circle& circle);

    /// factor * delta(zeta_m), for at most a block of m from `first` on.
    void operator()(long first, double factor, std::span<std::complex<double>> values) const;

private:
    void evaluate(long first, double factor, std::span<std::complex<double>> values) const;
    /// sin(pi (twice_start/2 + k parts)/(size parts)) for k = 0..count-1, where all these angles lie in [0, pi/2].
    void rising_sines(long twice_start, long count, double* sines) const;
    /// The same in reverse order.
    void falling_sines(long twice_start, long count, double* sines) const;
    void half_angles(long first, long count, Block<double>& sines, Block<double>& cosines) const;

    const GeneratingFunction& delta_;
    Circle circle_;
    Block<double> step_sines_;
    Block<double> step_cosines_;
    std::optional<Buffer> tail_;
};

}  // namespace ttr::cq
