#include "ttr/solution/piecewise.hpp"

#include <algorithm>
#include <cmath>

#include "ttr/cq/generating_function.hpp"

namespace ttr::solution {
namespace {

/// Row i turns the moments of a step into the mean of the data with the weight of Lagrange's polynomial of node i.
const std::array<std::array<double, stages>, stages>& projection() {
    static const auto rows = [] {
        std::array<std::array<double, stages>, stages> result{};
        for (std::size_t i = 0; i < stages; ++i) {
            std::array<double, stages>& row = result[i];
            row[0] = 1;
            for (std::size_t j = 0; j < stages; ++j) {
                const double root = 2 * stage_nodes()[j] - 1;
                for (std::size_t p = stages; j != i && p-- > 0;) row[p] = (p > 0 ? row[p - 1] : 0) - root * row[p];
            }
            double mean = 0;
            for (std::size_t p = 0; p < stages; p += 2) mean += row[p] / static_cast<double>(p + 1);
            for (double& entry : row) entry /= mean;
        }
        return result;
    }();
    return rows;
}

void project(std::span<const Panel> panels, double from, double to, std::span<Complex> values) {
    std::ranges::fill(values, 0);
    for (const Panel& panel : panels) {
        const Moments moments = panel.moments(from, to);
        for (std::size_t i = 0; i < stages; ++i) {
            for (std::size_t p = 0; p < stages; ++p) values[i] += projection()[i][p] / (to - from) * moments[p];
        }
    }
}

}  // namespace

const std::array<double, stages>& stage_nodes() {
    static const auto nodes = [] {
        std::array<double, stages> result{};
        std::ranges::copy(cq::nodes_of(Method::radau(stages)), result.begin());
        return result;
    }();
    return nodes;
}

std::span<const Panel> Piecewise::panels_in(double from, double to) const {
    const auto first = std::ranges::upper_bound(panels_, from + slack_, {}, &Panel::end);
    return {first, std::ranges::lower_bound(first, panels_.end(), to - slack_, {}, &Panel::begin)};
}

double Piecewise::snapped(double t) const {
    const auto next = std::ranges::lower_bound(breaks_, t - slack_);
    return next != breaks_.end() && *next <= t + slack_ ? *next : t;
}

bool Piecewise::is_smooth(double from, double to, double least_width) const {
    const auto next = std::ranges::upper_bound(breaks_, from + slack_);
    if (next != breaks_.end() && *next < to - slack_) return false;
    return std::ranges::all_of(panels_in(from, to), [&](const Panel& panel) { return panel.width() >= least_width; });
}

void Piecewise::stage_values(double to, double step, std::span<Complex> values) const {
    const std::size_t steps = values.size() / stages;
    const std::array<double, stages>& nodes = stage_nodes();
    // Consecutive times in one panel wait, and are evaluated together.
    std::vector<double> times(values.size());
    const Panel* owner = nullptr;
    std::size_t first = 0;
    const auto pass_to = [&](const Panel* next, std::size_t place) {
        if (next == owner) return;
        if (owner != nullptr) (*owner)(std::span(times).subspan(first, place - first), values.subspan(first));
        owner = next;
        first = place;
    };
    const Panel* current = nullptr;
    for (std::size_t n = 0; n < steps; ++n) {
        const double end = to - static_cast<double>(steps - 1 - n) * step;
        const double begin = end - step;
        std::span<const Panel> panels(current, current == nullptr ? 0 : 1);
        if (current == nullptr || end > current->end()) {
            panels = end > 0 ? panels_in(begin, end) : std::span<const Panel>();
            current = !panels.empty() && is_smooth(begin, end, 2 * step) ? &panels.back() : nullptr;
        }
        if (current == nullptr) {
            pass_to(nullptr, n * stages);
            project(panels, snapped(begin), snapped(end), values.subspan(n * stages, stages));
            continue;
        }
        for (std::size_t i = 0; i < stages; ++i) {
            const std::size_t place = n * stages + i;
            times[place] = end - (1 - nodes[i]) * step;
            pass_to(times[place] < current->begin() ? &panels.front() : current, place);
        }
    }
    pass_to(nullptr, steps * stages);
}

}  // namespace ttr::solution
