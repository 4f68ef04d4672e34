#pragma once

#include <complex>

#include "ttr/symbol/values.hpp"

namespace ttr::symbol {

/// K_order(z) to a few ulps by Temme's method (J. Comput. Phys. 19, 1975): a series or a backward recurrence gives K_mu
/// and K_(mu+1) for |mu| <= 1/2, and the order is raised from there.
class BesselK {
public:
    /// The rounding errors of the recurrence in the order add up.
    static constexpr double largest_order = 32;

    /// For a real order of at most that size.
    explicit BesselK(const Exponent& order);

    /// NaN in the left half-plane, and where a term leaves the range of doubles.
    std::complex<double> operator()(std::complex<double> z) const;
    /// The same times e^z.
    [[nodiscard]] std::complex<double> scaled(std::complex<double> z) const;

private:
    struct Pair {
        std::complex<double> lower;
        std::complex<double> upper;
    };

    /// The value, times e^z if that is asked for.
    [[nodiscard]] std::complex<double> evaluate(std::complex<double> z, bool wants_scaled) const;
    [[nodiscard]] Pair series(std::complex<double> z, double size) const;
    /// These two are times e^z. The second leaves out a value that the order does not need.
    [[nodiscard]] Pair scaled_recurrence(std::complex<double> z, double size) const;
    [[nodiscard]] Pair scaled_expansion(std::complex<double> z, double size) const;

    int whole_;
    double mu_;
    double mu_tail_;
    /// Gamma(1 + mu) and Gamma(1 - mu).
    double gamma_plus_;
    double gamma_minus_;
    /// Temme's Gamma_1 and Gamma_2, times mu pi/sin(mu pi).
    double odd_;
    double even_;
};

}  // namespace ttr::symbol
