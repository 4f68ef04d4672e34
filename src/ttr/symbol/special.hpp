#pragma once

#include <optional>

#include "ttr/symbol/bessel.hpp"
#include "ttr/symbol/values.hpp"

/// Special functions of a block of values, in place. Where doubles have no algorithm here, Arb does the work.
namespace ttr::symbol {

void take_erf(Values& z);
void take_erfc(Values& z);
void take_gamma(Values& z);

/// besselk of one order.
class FixedBesselK {
public:
    /// Here Arb already takes milliseconds for one value.
    static constexpr double largest_order = 1000;

    explicit FixedBesselK(const Exponent& order);

    [[nodiscard]] double order_size() const { return std::abs(order_.head); }
    void operator()(Values& z) const;

private:
    Exponent order_;
    std::optional<BesselK> quick_;
};

}  // namespace ttr::symbol
