#pragma once

#include <optional>

#include "ttr/symbol/bessel.hpp"
#include "ttr/symbol/estimate.hpp"
#include "ttr/symbol/values.hpp"

/// The functions gamma and besselk. Where doubles have no algorithm here, Arb does the work.
namespace ttr::symbol {

void take_gamma(Values& z);
/// Gamma(z + shift) exp(z - z log z). Unknown unless z and z + shift lie in the right half-plane.
Estimate scaled_gamma(const Estimate& z, const Estimate& shift);

/// besselk of one order.
class FixedBesselK {
public:
    /// Here Arb already takes milliseconds for one value.
    static constexpr double largest_order = 1000;

    explicit FixedBesselK(const Exponent& order);

    [[nodiscard]] double order_size() const { return std::abs(order_.head); }
    void operator()(Values& z) const;
    /// Whether `scaled` serves this order.
    [[nodiscard]] bool is_quick() const { return quick_.has_value(); }
    /// exp(z) K(z). Unknown in the left half-plane.
    [[nodiscard]] Estimate scaled(const Estimate& z) const;

private:
    Exponent order_;
    std::optional<BesselK> quick_;
};

}  // namespace ttr::symbol
