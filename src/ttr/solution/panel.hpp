#pragma once

#include <array>
#include <complex>
#include <span>
#include <vector>

namespace ttr::solution {

/// Of the Radau IIA method behind the continuous answer.
inline constexpr std::size_t stages = 5;

/// The integrals of g y^p for p below the number of stages, where y runs from -1 to 1 over an interval.
using Moments = std::array<std::complex<double>, stages>;

/// Data on an interval, as a Chebyshev series.
class Panel {
public:
    static constexpr std::size_t points = 24;
    using Values = std::array<std::complex<double>, points>;

    /// Chebyshev's points in (0, 1), rising, and the weights of Fejér's rule on them.
    static const std::array<double, points>& nodes();
    static const std::array<double, points>& weights();

    /// From the values at the nodes. Terms below `negligible` are dropped from the end.
    Panel(double begin, double end, const Values& values, double negligible);

    [[nodiscard]] double begin() const { return begin_; }
    [[nodiscard]] double end() const { return end_; }
    [[nodiscard]] double width() const { return end_ - begin_; }
    /// The size of the last terms, which is about the error of the series.
    [[nodiscard]] double tail() const { return tail_; }

    [[nodiscard]] std::complex<double> operator()(double t) const { return at(local(t)); }
    /// At many times, which is far quicker than one by one.
    void operator()(std::span<const double> times, std::span<std::complex<double>> values) const;
    /// Of the part of the panel that lies in the interval, over that interval.
    [[nodiscard]] Moments moments(double from, double to) const;

private:
    /// From -1 to 1. A short panel holds few doubles, so points inside it are placed in this variable.
    [[nodiscard]] double local(double t) const { return ((t - begin_) - (end_ - t)) / width(); }
    [[nodiscard]] std::complex<double> at(double y) const;
    [[nodiscard]] Moments own_moments(double from, double to) const;

    double begin_;
    double end_;
    double tail_ = 0;
    bool is_real_ = true;
    std::vector<std::complex<double>> terms_;
    Moments moments_;
};

}  // namespace ttr::solution
