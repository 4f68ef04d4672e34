#pragma once

#include <complex>
#include <functional>
#include <memory>
#include <span>
#include <stdexcept>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/number/complex_ball.hpp"
#include "ttr/symbol/box.hpp"

namespace ttr::solution {

using Complex = std::complex<double>;

/// The continuous answer cannot be had. The message says why.
class Obstacle : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Times closer than this share of the interval count as one.
inline constexpr double time_resolution = 0x1p-46;

/// An irrational break is found to this many bits, which is closer than anything is asked beside it.
inline constexpr long root_bits = 1200;

/// Data g(t) that can be asked at any t > 0. They are zero before.
class Source {
public:
    virtual ~Source() = default;

    /// The times at which the data may not be smooth, in order. The first is 0.
    [[nodiscard]] const std::vector<Rational>& breaks() const { return breaks_; }

    /// At anchor + each of at most 256 offsets. Returns a bound on the values' errors, which matter below
    /// `negligible`.
    virtual double sample(const Rational& anchor, std::span<const double> offsets, std::span<Complex> values,
                          double negligible) const = 0;
    /// Of the data's analytic continuation from the middle of the box. It is 0 if the data are known by samples only.
    [[nodiscard]] virtual double bound(const symbol::Box& t) const = 0;
    /// g(t + side 2^-bits). Data that are not exact count that in units of the end time, and come only so close to t >
    /// 0.
    [[nodiscard]] virtual ComplexBall beside(const Rational& t, long side, long bits) const = 0;
    /// Whether the data and their breaks are known more precisely than doubles tell.
    [[nodiscard]] virtual bool is_exact() const = 0;
    /// The samples have shown a jump in this short interval. False if that cannot be, since all breaks are known.
    virtual bool add_break_in(double begin, double end) = 0;

protected:
    std::vector<Rational> breaks_{0};
};

/// Throws Obstacle if the formula's breaks up to the end time cannot be found with this work, in nanoseconds.
std::unique_ptr<Source> source_of(const formula::Expression& data, double end, double most_work);

/// Data that are known by their values alone, at many times in one call.
using Curve = std::function<void(std::span<const double> times, std::span<Complex> values)>;
std::unique_ptr<Source> source_of(Curve data, double end);

/// Data of either kind.
struct Input {
    Input(formula::Expression data) : formula(std::move(data)) {}
    Input(Curve data) : curve(std::move(data)) {}

    [[nodiscard]] std::unique_ptr<Source> source(double end, double most_work) const {
        return formula ? source_of(formula, end, most_work) : source_of(curve, end);
    }

    formula::Expression formula;
    Curve curve;
};

}  // namespace ttr::solution
