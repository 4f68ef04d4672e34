#include "cli/cq_figure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace ttr::cli {
namespace {

/// Along the upper edge and back along the lower one. Where steps are merged, it holds the bands of all.
plot::Curve band(std::span<const double> times, std::span<const double> values, std::span<const double> errors,
                 int style) {
    constexpr std::size_t most_points = 1000;
    const std::size_t merged = (times.size() + most_points - 1) / most_points;
    plot::Curve outline{{style == 0 ? "error of time stepping" : ""}, {}, {}, plot::Draw::region, style};
    for (const double side : {1, -1}) {
        for (std::size_t first = 0; first < times.size(); first += merged) {
            double edge = -std::numeric_limits<double>::infinity();
            for (std::size_t n = first; n < std::min(first + merged, times.size()); ++n) {
                if (std::isfinite(values[n] + errors[n])) edge = std::max(edge, side * values[n] + errors[n]);
            }
            if (!std::isfinite(edge)) continue;
            outline.x.push_back(times[first]);
            outline.y.push_back(side * edge);
        }
        std::ranges::reverse(outline.x);
        std::ranges::reverse(outline.y);
    }
    return outline;
}

}  // namespace

plot::Figure figure_of(const Heading& heading, const solution::Outcome& outcome) {
    constexpr std::size_t most_markers = 65;
    const cq::Result& result = outcome.result;
    std::vector<double> x = outcome.times;
    if (x.empty()) {
        x.resize(result.real.size());
        std::iota(x.begin(), x.end(), 0.0);
    }
    const plot::Draw draw = x.size() <= most_markers ? plot::Draw::line_and_markers : plot::Draw::line;
    const std::string title = fmt::format("K(s) = {}, {}{}", heading.problem.symbol->span.excerpt(),
                                          method_of(heading, outcome), result.is_trustworthy() ? "" : " (untrusted)");
    plot::Figure figure{.description = heading.title + " for " + title};
    plot::Panel& panel = figure.panels.emplace_back();
    panel.title = {title};
    panel.x.label = outcome.times.empty() ? plot::Label{"n", "$n$"} : plot::Label{"t", "$t$"};
    panel.y.label = heading.quantity;
    panel.curves.push_back({{result.imag.empty() ? "" : "real part"}, x, result.real, draw});
    if (!result.imag.empty()) panel.curves.push_back({{"imaginary part"}, x, result.imag, draw});
    if (outcome.time_errors.empty() || (outcome.choice && result.is_trustworthy())) return figure;
    panel.curves.push_back(band(x, result.real, outcome.time_errors, 0));
    if (!result.imag.empty()) panel.curves.push_back(band(x, result.imag, outcome.time_errors, 1));
    return figure;
}

}  // namespace ttr::cli
