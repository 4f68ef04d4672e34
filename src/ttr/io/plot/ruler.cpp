#include "ttr/io/plot/ruler.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "ttr/io/escape.hpp"

namespace ttr::plot {
namespace {

// With this slack, the last bit of a logarithm or a quotient never decides where a tick goes.
constexpr double slack = 1e-9;

double round_down(double value) {
    return std::floor(value + slack);
}

double round_up(double value) {
    return std::ceil(value - slack);
}

int decade(double value) {
    return static_cast<int>(round_down(std::log10(value)));
}

/// The least of 1, 2 and 5 times a power of ten that is not below `least`.
double round_step(double least) {
    const double power = std::pow(10.0, decade(least));
    for (const int factor : {1, 2, 5}) {
        if (factor * power >= least * (1 - slack)) return factor * power;
    }
    return 10 * power;
}

Label power_label(int base, int exponent) {
    constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string plain = std::to_string(base);
    for (const char c : std::to_string(exponent)) plain += c == '-' ? "⁻" : raised.at(c - '0');
    return {plain, fmt::format("${}^{{{}}}$", base, exponent)};
}

Label number_label(double value, int decimals) {
    const std::string digits = fmt::format("{:.{}f}", std::abs(value), decimals);
    return value < 0 ? Label{"−" + digits, "$-" + digits + "$"} : Label{digits, "$" + digits + "$"};
}

int base_of(Scale scale) {
    if (scale == Scale::linear) return 0;
    return scale == Scale::log2 ? 2 : 10;
}

}  // namespace

std::string latex_of(const Label& label) {
    return label.latex.empty() ? io::escape_latex(label.plain) : label.latex;
}

Ruler::Ruler(const Axis& axis, const std::optional<Range>& data)
    : label_(axis.label), names_(axis.names), base_(base_of(axis.scale)) {
    const bool is_given = axis.range && axis.range->low < axis.range->high &&
                          std::isfinite(coordinate(axis.range->low)) && std::isfinite(coordinate(axis.range->high));
    const Range range = is_given ? *axis.range : data.value_or(Range{1, 1});
    if (!names_.empty()) {
        ends_ = {-0.5, static_cast<double>(names_.size()) - 0.5};
    } else if (base_ == 0) {
        fit_linear(range, is_given);
    } else {
        fit_logarithmic(range, is_given);
    }
}

void Ruler::fit_linear(Range data, bool is_given) {
    const double size = std::max(std::abs(data.low), std::abs(data.high));
    double half = data.high / 2 - data.low / 2;  // The whole may overflow.
    if (size < 1e-300) {
        ends_ = {-1, 1};
        return;
    }
    const bool is_constant = half <= std::max(1e-13 * size, 1e-305);
    if (is_constant) {
        half = size / 2;
    } else if (half < 1e-3 * size) {
        // The ticks would differ only in their last digits.
        const double grain = std::pow(10.0, decade(half) + 1);
        shift_ = grain * std::trunc((data.low + half) / grain);
    }
    const int magnitude = decade(shift_ == 0 ? size : half);
    if (magnitude < -2 || magnitude > 3) exponent_ = magnitude;

    ends_ = {coordinate(data.low), coordinate(data.high)};
    if (is_constant) ends_ = {ends_.low - half / unit(), ends_.high + half / unit()};
    if (is_given) return;
    const double step = round_step(length() / 16);
    ends_ = {step * round_down(ends_.low / step), step * round_up(ends_.high / step)};
}

void Ruler::fit_logarithmic(Range data, bool is_given) {
    ends_ = {coordinate(data.low), coordinate(data.high)};
    if (is_given && length() >= 1) return;
    ends_ = {round_down(ends_.low), round_up(ends_.high)};
    if (length() < 1) ends_ = {ends_.low - 1, ends_.high + 1};
}

double Ruler::unit() const {
    return std::pow(10.0, exponent_);
}

double Ruler::coordinate(double value) const {
    if (base_ != 0) return base_ == 2 ? std::log2(value) : std::log10(value);
    if (!std::isfinite(value)) return value;
    // A value far outside a given range must stay finite, so that the line to it is drawn.
    return std::clamp(exponent_ == 0 ? value - shift_ : (value - shift_) / unit(), -1e300, 1e300);
}

void Ruler::widen_to(const Ruler& other, double factor) {
    const double middle = (ends_.low + ends_.high) / 2 * (unit() / other.unit());
    const double half = factor * other.length() / 2;
    exponent_ = other.exponent_;
    ends_ = {middle - half, middle + half};
}

std::vector<Tick> Ruler::ticks(double pixels) const {
    std::vector<Tick> result;
    result.reserve(names_.size());
    for (const Label& name : names_) result.push_back({static_cast<double>(result.size()), name});
    if (!result.empty()) return result;

    constexpr double least_gap = 44;
    double step = round_step(length() * least_gap / pixels);
    if (base_ != 0) step = std::max(step, 1.0);
    const auto last = std::lround(round_down(ends_.high / step));
    for (auto k = std::lround(round_up(ends_.low / step)); k <= last; ++k) {
        const double at = static_cast<double>(k) * step;
        result.push_back({at, base_ == 0 ? number_label(at, std::max(0, -decade(step)))
                                         : power_label(base_, static_cast<int>(std::lround(at)))});
    }
    return result;
}

std::vector<double> Ruler::minor_ticks(double pixels) const {
    constexpr double least_decade = 60;
    std::vector<double> result;
    if (base_ != 10 || pixels < least_decade * length()) return result;
    for (auto power = std::lround(round_down(ends_.low)); power < std::lround(round_up(ends_.high)); ++power) {
        for (int factor = 2; factor <= 9; ++factor) {
            const double at = static_cast<double>(power) + std::log10(factor);
            if (at > ends_.low + slack && at < ends_.high - slack) result.push_back(at);
        }
    }
    return result;
}

Label Ruler::label() const {
    Label result{label_.plain, latex_of(label_)};
    if (shift_ != 0) {
        const std::string term = fmt::format(" {} {:.15g}", shift_ > 0 ? "−" : "+", std::abs(shift_));
        result = {result.plain + term, result.latex + io::escape_latex(term)};
    }
    if (exponent_ != 0) {
        const Label power = power_label(10, exponent_);
        result = {result.plain + ", in units of " + power.plain, result.latex + ", in units of " + power.latex};
    }
    return result;
}

}  // namespace ttr::plot
