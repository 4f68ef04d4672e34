#include "ttr/tables/figures.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <limits>

#include "ttr/certified/certified.hpp"
#include "ttr/io/plot.hpp"
#include "ttr/tables/experiments.hpp"

namespace ttr::figures {
namespace {

using plot::Curve;
using plot::Draw;
using plot::Figure;
using plot::Label;
using plot::Range;
using plot::Scale;
namespace perturbation = experiments::perturbation;
namespace convergence = experiments::convergence;

constexpr int digits = 6;

/// A method keeps its name and its style in all the figures. TTR5 and BDF2, which share a style, never meet.
Curve curve_of(const Method& method, Draw draw) {
    const std::string& name = method.name();
    if (!name.starts_with("TTR")) return {.name = {name}, .draw = draw, .style = name == "TR" ? 4 : 0};
    constexpr std::array lowered{"₂", "₃", "₄", "₅", "₆"};
    constexpr std::array styles{1, 3, 2, 0, 5};
    const int order = std::stoi(name.substr(3));
    return {.name = {fmt::format("TTR{}", lowered.at(order - 2)), fmt::format("TTR$_{}$", order)},
            .draw = draw,
            .style = styles.at(order - 2)};
}

Label pole_label(long pole) {
    std::string plain = std::to_string(pole);
    std::string latex = plain;
    for (auto place = std::ssize(plain) - 3; pole >= 10'000 && place > 0; place -= 3) {
        plain.insert(place, " ");
        latex.insert(place, R"(\,)");
    }
    return {"1/ε = " + plain, R"($1/\varepsilon=)" + latex + "$"};
}

void add(Curve& curve, double x, double y) {
    curve.x.push_back(x);
    curve.y.push_back(y);
}

Figure instability_regions() {
    constexpr long points = 480;
    constexpr long precision = 128;
    std::vector<ComplexBall> circle;
    circle.reserve(points);
    for (long k = 0; k < points; ++k) {
        circle.emplace_back(cos_pi({2 * k, points}, precision), sin_pi({2 * k, points}, precision));
    }
    // Where a part is exactly zero, its ball's midpoint is noise.
    const auto rounded = [](const Ball& part) { return std::round(part.to_double() * 1e6) / 1e6 + 0.0; };
    plot::Panel panel{.x = {.label = {"Re z", R"($\mathrm{Re}\,z$)"}, .range = Range{-2, 12}},
                      .y = {.label = {"Im z", R"($\mathrm{Im}\,z$)"}, .range = Range{-7, 7}},
                      .has_equal_aspect = true};
    for (int order = 2; order <= 5; ++order) {
        const Method method = Method::ttr(order);
        Curve& curve = panel.curves.emplace_back(curve_of(method, Draw::region));
        for (const ComplexBall& z : certified::delta_at(method, circle)) {
            add(curve, rounded(z.real()), rounded(z.imag()));
        }
    }
    return {{panel}, "The instability regions of the optimal methods for J = 2 to 5. All lie in the right half-plane."};
}

Figure thresholds() {
    std::vector<std::pair<Method, Ball>> rows{{Method::named("bdf2"), perturbation::bdf2_bound()}};
    for (int order = 2; order <= 6; ++order) rows.emplace_back(Method::ttr(order), perturbation::ttr_bound(order));
    rows.emplace_back(Method::named("tr"), perturbation::tr_bound());

    Curve supremum{.name = {"supremum"}, .draw = Draw::markers, .style = 0};
    Curve upper{.name = {"upper bound"}, .draw = Draw::markers, .style = 4};
    Curve lower{.name = {"lower bound"}, .draw = Draw::markers, .style = 2};
    plot::Axis methods{.label = {"method"}};
    for (const auto& [method, bound] : rows) {
        const auto place = static_cast<double>(methods.names.size());
        methods.names.push_back(curve_of(method, Draw::markers).name);
        add(supremum, place, perturbation::size_of_s(method).to_double());
        add(method.name() == "TR" ? lower : upper, place, bound.to_double());
    }
    const auto level = [&](Label name, double value, int style) {
        return Curve{
            std::move(name), {-0.5, static_cast<double>(rows.size()) - 0.5}, {value, value}, Draw::guide, style};
    };
    constexpr double rate = static_cast<double>(perturbation::steps) / perturbation::end;
    const plot::Panel panel{.x = methods,
                            .y = {{"sup |δ(ζ)|/Δt on |ζ| = λ", R"($\sup_{|\zeta|=\lambda}|\delta(\zeta)|/\Delta t$)"},
                                  Scale::log10,
                                  Range{70, 4e4}},
                            .curves = {supremum, upper, lower, level({"Δt⁻¹", R"($\Delta t^{-1}$)"}, rate, 1),
                                       level({"Δt⁻²", R"($\Delta t^{-2}$)"}, rate * rate, 3),
                                       level(pole_label(perturbation::near_pole), perturbation::near_pole, 0)}};
    return {{panel},
            "Example 1: the largest |s| on the contour, and the paper's bounds. Only that of TR passes the pole."};
}

plot::Panel errors_for(long pole) {
    constexpr Range shown{1e-12, 1e3};
    const auto draw = [&](Curve curve, const std::vector<Ball>& solution) {
        for (const Ball& error : perturbation::errors(solution)) {
            // Far enough below the frame, the error is smaller than its ball's radius.
            const double size = error.to_double();
            add(curve, static_cast<double>(curve.x.size() * perturbation::end) / perturbation::steps,
                size < shown.low / 10 ? std::numeric_limits<double>::quiet_NaN() : size);
        }
        return curve;
    };
    plot::Panel panel{.title = pole_label(pole),
                      .x = {.label = {"t", "$t$"}, .range = Range{0, perturbation::end}},
                      .y = {{"pointwise error"}, Scale::log10, shown}};
    for (const char* name : {"bdf2", "tr", "ttr4"}) {
        const Method method = Method::named(name);
        panel.curves.push_back(draw(curve_of(method, Draw::line), perturbation::solution(method, pole)));
    }
    // Otherwise the contour gives the causal solution again.
    if ((perturbation::size_of_s(Method::named("tr")) - pole).is_positive()) {
        panel.curves.push_back(draw({.name = {"TR, contour sum"}, .style = 3}, perturbation::tr_on_contour(pole)));
    }
    return panel;
}

Figure example_1() {
    return {{errors_for(perturbation::near_pole), errors_for(perturbation::far_pole)},
            "Example 1: the error against time. With the nearer pole, that of TR grows without bound."};
}

Figure example_2() {
    plot::Panel panel{.x = {{"Δt", R"($\Delta t$)"}, Scale::log2, Range{1.0 / 600, 1.0 / 27}},
                      .y = {{"error at t = 1", "error at $t=1$"}, Scale::log10, Range{3e-6, 5e-2}}};
    const Ball truth = convergence::true_value();
    for (const Method& method : convergence::methods()) {
        Curve& curve = panel.curves.emplace_back(curve_of(method, Draw::line_and_markers));
        for (const long steps : convergence::step_counts) {
            add(curve, 1 / static_cast<double>(steps), abs(convergence::value(method, steps) - truth).to_double());
        }
    }
    Curve slope{.name = {"slope 2"}, .draw = Draw::guide};
    for (const double dt : {panel.curves.front().x.front(), panel.curves.front().x.back()})
        add(slope, dt, 25 * dt * dt);
    panel.curves.push_back(slope);
    return {{panel}, "Example 2: the error against the true value, for 32 to 512 steps."};
}

struct Entry {
    const char* name;
    Figure (*draw)();
};

constexpr std::array<Entry, 4> entries{{{"instability-regions", instability_regions},
                                        {"thresholds", thresholds},
                                        {"example-1", example_1},
                                        {"example-2", example_2}}};

}  // namespace

std::vector<std::string> file_names() {
    std::vector<std::string> names;
    for (const Entry& entry : entries) {
        for (const char* extension : {"svg", "tex", "csv"})
            names.push_back(fmt::format("{}.{}", entry.name, extension));
    }
    return names;
}

std::vector<std::string> file_contents() {
    std::vector<std::string> contents;
    for (const Entry& entry : entries) {
        const Figure figure = entry.draw();
        contents.push_back(plot::svg(figure));
        contents.push_back("% Written by: ttr figures\n" + plot::pgfplots(figure));
        contents.push_back(plot::csv(figure, digits));
    }
    return contents;
}

}  // namespace ttr::figures
