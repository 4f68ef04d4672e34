#pragma once

#include <optional>
#include <string>

#include "ttr/number/ball.hpp"
#include "ttr/number/rational.hpp"

namespace ttr {

/// The number +-d.dd...d 10^exponent. Trailing zeros are kept, since they are significant.
struct Decimal {
    bool negative = false;
    /// The first is not 0, unless all are.
    std::string digits = "0";
    long exponent = 0;

    /// As in -0.00120 or 1200.
    [[nodiscard]] std::string plain() const;
    /// As in -1.20e-3 or 1.2e+3.
    [[nodiscard]] std::string scientific() const;
    /// The part of the scientific text before the exponent.
    [[nodiscard]] std::string significand() const;
    /// Whether the plain text needs at most four zeros after the point, and no padding before it.
    [[nodiscard]] bool reads_well_plain() const;
    /// The plain text if it reads well, or else the scientific one. Either shows exactly the significant digits.
    [[nodiscard]] std::string text() const;
    /// The same for LaTeX's math mode.
    [[nodiscard]] std::string latex() const;
    [[nodiscard]] Rational exact() const;

    bool operator==(const Decimal&) const = default;
};

/// The nearest number of `digits` >= 1 significant digits, ties to even.
Decimal round_to_digits(const Rational& value, int digits);

/// The same, if every point of the ball rounds to it. No precision decides an inexact ball around zero or a tie.
std::optional<Decimal> round_to_digits(const Ball& value, int digits);

/// The nearest double, ties to even. As in IEEE 754, underflow is gradual and overflow gives an infinity.
double round_to_double(const Rational& value);

/// The same, if every point of the ball rounds to it.
std::optional<double> round_to_double(const Ball& value);

}  // namespace ttr
