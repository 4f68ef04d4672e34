// Writes figures that are hard to draw into the working directory, for test_hard_plots.py.

#include <cmath>
#include <fstream>
#include <functional>
#include <limits>
#include <map>

#include "ttr/io/plot.hpp"

namespace {

using namespace ttr::plot;

Panel graph(int count, double end, const std::function<double(int)>& value, Scale scale = Scale::linear) {
    Curve curve;
    for (int k = 0; k < count; ++k) {
        curve.x.push_back(end * k / count);
        curve.y.push_back(value(k));
    }
    return {.x = {.label = {"t", "$t$"}}, .y = {.label = {"u", "$u$"}, .scale = scale}, .curves = {curve}};
}

std::map<std::string, Panel> hard_panels() {
    constexpr double largest = std::numeric_limits<double>::max();
    const std::string formula = R"(</text><b>&amp; \input{x} $s^2_%#~ ]},=)";
    Panel text = graph(3, 1, [](int k) { return k; });
    text.title = {formula + std::string(1000, '9')};
    text.x.label = text.y.label = text.curves[0].name = {formula};
    Panel styles;
    for (int k = 0; k < style_count; ++k) {
        styles.curves.push_back(
            {{"style " + std::to_string(k)}, {0, 1, 2}, {0, k + 1.0, k + 2.0}, Draw::line_and_markers});
    }
    return {
        {"million", graph(1'000'000, 1e-9, [](int k) { return 1e25 * std::sin(k) * std::exp(-3e-6 * k); })},
        {"gaps", graph(
                     100'000, 1, [](int k) { return k % 2 * std::exp(-1e-3 * k); }, Scale::log10)},
        {"zero", graph(9, 1, [](int) { return 0; })},
        {"log-zero", graph(
                         9, 1, [](int) { return 0; }, Scale::log10)},
        {"constant", graph(9, 1e25, [](int) { return -3e-9; })},
        {"narrow", graph(9, 1, [](int k) { return 1 + 1e-12 * k; })},
        {"widest", graph(2, 1e-300, [](int k) { return k == 0 ? -largest : largest; })},
        {"log-widest", graph(
                           2, 1, [](int k) { return k == 0 ? 5e-324 : largest; }, Scale::log10)},
        {"point", graph(1, 1, [](int) { return 7; })},
        {"empty", Panel{}},
        {"text", text},
        {"styles", styles},
    };
}

}  // namespace

int main() {
    for (const auto& [name, panel] : hard_panels()) {
        const Figure figure{{panel}, panel.title.plain};
        std::ofstream(name + ".svg") << svg(figure);
        std::ofstream(name + ".tex") << pgfplots(figure);
    }
}
