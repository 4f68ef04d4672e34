#include "ttr/symbol/oscillations.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <set>
#include <string_view>

#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/symbol/survey.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;
using formula::Expression;
using formula::Node;

constexpr long mode_bits = 256;
/// In units of 1/T.
constexpr double lowest_frequency = 256;
constexpr double fastest_mode = 0x1p46;
constexpr std::size_t most_points = 16;

/// By Schroeder's method, which is as fast at a multiple zero.
Complex polished_zero(const Node& subject, Complex point) {
    for (int step = 0; step < 3; ++step) {
        const ComplexBall centre(point, mode_bits);
        const ComplexBall h = centre * power_of_two(-64);
        const ComplexBall value = value_at(subject, {centre}).value;
        const ComplexBall right = value_at(subject, {centre + h}).value;
        const ComplexBall left = value_at(subject, {centre - h}).value;
        const ComplexBall slope = (right - left) * power_of_two(-1);
        const ComplexBall change = h * value * slope / (slope * slope - value * (right + left - value - value));
        if (!change.is_finite() || !(std::abs(change.to_complex()) < 1e-3 * std::abs(point))) break;
        point -= change.to_complex();
    }
    return point;
}

/// A cut inside the subject ends the search, since boxes cannot pass it.
void add_zeros(const Expression& subject, double end, std::vector<Complex>& points) {
    const Survey survey(formula::reciprocal(subject));
    long budget = 4000;
    for (double low = lowest_frequency / end; low < fastest_mode / end; low *= 4) {
        for (const Interval side : {Interval{low, 4 * low}, Interval{-4 * low, -low}}) {
            Cover cover(survey, {{-low / 2, 4 * low}, side}, low);
            while (const std::optional<Cover::Stop> stop = cover.proceed(budget)) {
                if (!stop->point || stop->condition->kind != Condition::Kind::nonzero) return;
                if (points.size() == most_points) return;
                const Complex zero = polished_zero(*stop->condition->subject, *stop->point);
                const auto is_same = [&](Complex known) { return std::abs(known - zero) < 1 / end; };
                if (std::ranges::none_of(points, is_same)) points.push_back(zero);
                cover.exclude({*stop->point, 1e-7 * low});
            }
        }
    }
}

/// A difference of K along the real direction is a Fourier transform of the kernel, through the window
/// e^(-x) (1 - e^(-x))^order. That is flat at t = 0, so the rest of the symbol drops out.
double amplitude_at(const Node& symbol, Complex start, double time) {
    constexpr long order = 12;
    const double spacing = std::log(order + 1) / time;
    ComplexBall difference;
    for (long k = 0, binomial = 1; k <= order; binomial = -binomial * (order - k) / (k + 1), ++k) {
        const ComplexBall s =
            ComplexBall(start, mode_bits) + ComplexBall(Complex(spacing), mode_bits) * ComplexBall(k + 1);
        difference = difference + ComplexBall(binomial) * value_at(symbol, {s}).value;
    }
    return std::exp2(difference.log2_upper()) * spacing * (order + 1) * std::exp(start.real() * time);
}

}  // namespace

std::vector<Oscillation> fast_oscillations(const Expression& symbol, double abscissa, double end) {
    const Survey survey(symbol);
    std::vector<Complex> points;
    std::set<std::string_view> searched;
    for (const Condition& condition : survey.conditions()) {
        if (condition.kind != Condition::Kind::no_pole && searched.insert(condition.subject->span.text()).second)
            add_zeros(condition.subject, end, points);
    }
    std::vector<Oscillation> modes;
    for (const Complex point : points) {
        const double frequency = std::abs(point.imag());
        for (double time = end; frequency * time > lowest_frequency / 4; time /= 2)
            modes.push_back({frequency, time, amplitude_at(*symbol, {abscissa, point.imag()}, time)});
    }
    return modes;
}

}  // namespace ttr::symbol
