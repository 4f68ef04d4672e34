// The exact field that the sound-soft unit sphere scatters, with no integral operator and no convolution quadrature.
#pragma once

#include <complex>
#include <utility>

#include "legendre.hpp"

/// The incident wave is pulse(t - z).
struct Pulse {
    double delay;
    double width;

    double operator()(double t) const { return std::exp(-std::pow((t - delay) / width, 2)); }

    [[nodiscard]] std::complex<double> laplace_transform(std::complex<double> s) const {
        return width * std::sqrt(std::numbers::pi) * std::exp(s * (width * width * s / 4.0 - delay));
    }
};

/// The modified spherical Bessel function i_l, by its power series.
inline std::complex<double> bessel_i(int l, std::complex<double> s) {
    std::complex<double> term = 1;
    for (int m = 1; m <= l; ++m) term *= s / (2.0 * m + 1);
    std::complex<double> sum = 0;
    for (int m = 1; m <= 60; ++m) {
        sum += term;
        term *= s * s / (2.0 * m * (2 * (l + m) + 1));
    }
    return sum;
}

/// Its decaying partner k_l, up to a constant factor.
inline std::complex<double> bessel_k(int l, std::complex<double> s) {
    std::complex<double> previous = std::exp(-s) / s;
    std::complex<double> current = previous;
    for (int m = 0; m < l; ++m) previous = std::exchange(current, previous + (2.0 * m + 1) / s * current);
    return current;
}

/// The field at one point. Its transform is -F(s) sum (-1)^l (2l+1) i_l(s) k_l(s radius)/k_l(s) P_l(cosine), and the
/// trapezoidal rule inverts that along Re s = 1. This suits a pulse of width 1/2 or more, and times up to 10.
class MieSeries {
public:
    MieSeries(Pulse pulse, double radius, double cosine) {
        const std::vector<double> p = legendre(modes, cosine);
        for (int k = 0; k < points; ++k) {
            const std::complex<double> s = frequency(k);
            std::complex<double> sum = 0;
            for (int l = 0; l < modes; ++l)
                sum += (l % 2 == 0 ? 1 : -1) * (2 * l + 1) * p[l] * bessel_i(l, s) * bessel_k(l, s * radius) /
                       bessel_k(l, s);
            transform_.push_back(-pulse.laplace_transform(s) * sum);
        }
    }

    double operator()(double t) const {
        double sum = 0;
        for (int k = 0; k < points; ++k) sum += std::real(std::exp(frequency(k) * t) * transform_[k]);
        return sum * spacing / std::numbers::pi;
    }

private:
    static constexpr int modes = 32;
    static constexpr int points = 120;
    static constexpr double spacing = 0.2;

    static std::complex<double> frequency(int k) { return {1, (k + 0.5) * spacing}; }

    std::vector<std::complex<double>> transform_;
};
