#pragma once

#include <complex>
#include <vector>

#include "ttr/symbol/estimate.hpp"
#include "ttr/symbol/values.hpp"

namespace ttr::symbol {

/// The Bessel functions I and J of one real order, in the whole complex plane. All come from exp(-z) I(z) on the right
/// half: by the power series, Miller's recurrence or Hankel's expansion, as |z| grows.
class BesselI {
public:
    /// Integers up to 32 in size, and other real orders from -1 to 32.
    static bool serves(const Exponent& order);

    explicit BesselI(const Exponent& order);

    [[nodiscard]] Estimate i(const Estimate& z) const;
    [[nodiscard]] Estimate j(const Estimate& z) const;
    /// exp(-z) I(z). Unknown in the left half-plane.
    [[nodiscard]] Estimate scaled(const Estimate& z) const;

private:
    /// The scaled function at an exact point, with a bound on the modulus of that of the next order.
    struct Pair {
        Estimate value;
        double next;
    };

    [[nodiscard]] Estimate first_term(std::complex<double> z, double size, double order, double gamma) const;
    [[nodiscard]] Pair series(std::complex<double> z, double size) const;
    [[nodiscard]] Pair recurrence(std::complex<double> z, double size) const;
    [[nodiscard]] Estimate expansion(const Estimate& z, double size) const;
    /// exp(i pi order/2), or its conjugate.
    [[nodiscard]] Estimate quarter_turn(bool is_upward) const;
    /// Makes a value real that has to be.
    [[nodiscard]] Estimate settled(Estimate value, const Estimate& z) const;

    bool is_integer_;
    /// That of I, which is even in an integer order.
    double order_;
    double order_error_;
    int whole_;
    double mu_;
    /// Gamma(1 + order) and Gamma(1 + mu).
    double gamma_of_order_;
    double gamma_of_mu_;
    std::complex<double> quarter_turn_;
    /// From here on Hankel's terms fall from the first, and to below an ulp.
    double far_;
    /// The sum of weights_[k] I_(mu+k)(z) is exp(z) (z/2)^mu/Gamma(1 + mu) (DLMF 10.23.9).
    std::vector<double> weights_;
};

}  // namespace ttr::symbol
