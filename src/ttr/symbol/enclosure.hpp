#pragma once

#include <optional>
#include <span>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/symbol/box.hpp"

/// The values of a formula on a whole box of s, held so that it shows that they are not zero.
namespace ttr::symbol {

/// `factor` times an argument of an exponential function. Equal arguments share an id, so that they cancel exactly in a
/// quotient such as sinh(s)/cosh(s), however wide the box is.
struct Phase {
    /// 0 for an argument that is shared with none.
    long id = 0;
    std::complex<double> factor = 1;
    Box argument;

    [[nodiscard]] Box box() const { return Box::around(factor) * argument; }
};

/// The value lies in a box, and is also exp(the sum of the phases + something in `rest`).
class Enclosure {
public:
    /// Knowing no more than this box.
    Enclosure(const Box& value = Box::whole()) : value_(value), rest_(log(value)) {}
    /// exp(phase + rest).
    Enclosure(const Phase& phase, const Box& rest);

    [[nodiscard]] const Box& value() const { return value_; }
    [[nodiscard]] bool may_vanish() const;
    /// Empty if the values may meet (-infinity, 0].
    [[nodiscard]] std::optional<Box> principal_log() const;
    /// With this box as well, which must hold the values too.
    [[nodiscard]] Enclosure within(const Box& value) const;

    friend Enclosure operator*(const Enclosure& a, const Enclosure& b);
    /// For an integer exponent.
    friend Enclosure pow(const Enclosure& base, double exponent);
    friend Enclosure sum(std::span<const Enclosure> terms);

private:
    Enclosure(const Box& value, std::vector<Phase> phases, const Box& rest);

    /// Some logarithm of the values.
    [[nodiscard]] Box logarithm() const;

    Box value_;
    std::vector<Phase> phases_;
    Box rest_;
};

/// exp(z), where z is no phase.
Enclosure exponential(const Box& z);
/// One of exp, sin, cos, sinh and cosh.
Enclosure exponential_function(formula::Function function, Phase z);

}  // namespace ttr::symbol
