#include "cli/stability_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numbers>

#include "ttr/io/json.hpp"

namespace ttr::cli {
namespace {

using io::Json;
using method::Analysis;
using method::Roots;
using verify::MethodReport;
using Depth = method::Witness::Depth;

std::string row(std::string_view label, std::string_view value) {
    return fmt::format("{:16}{}\n", label, value);
}

std::string yes_unless(const std::string& why_not) {
    return why_not.empty() ? "yes" : "no: " + why_not;
}

/// As a list such as --alpha takes.
std::vector<std::string> oldest_first(const Polynomial& in_zeta) {
    std::vector<std::string> list;
    for (long k = in_zeta.degree(); k >= 0; --k) list.push_back(in_zeta.coefficient(k).to_string());
    return list;
}

std::string angle_text(const Analysis& analysis) {
    if (!analysis.angle) return "not found in time";
    const auto& [degrees, shortfall] = *analysis.angle;
    if (degrees.exact().is_zero()) return "0: no sector around the negative real axis is stable";
    if (shortfall) return fmt::format("{} degrees when rounded, but about {} less", degrees.text(), shortfall->text());
    return degrees.text() + " degrees";
}

std::string witness_rows(const method::Witness& witness, int digits) {
    std::string zeta = witness.real.plain();
    if (!witness.imag.exact().is_zero()) zeta += fmt::format(" + {}i", witness.imag.plain());
    std::string text = row("witness", fmt::format("zeta = {}, exactly", zeta)) +
                       row("", "Re delta(zeta) = " + round_to_digits(witness.real_delta, digits).text());
    if (witness.depth == Depth::nearly_lowest) text += row("", "That is within 0.1% of the lowest value in the disk.");
    if (witness.depth == Depth::unbounded) text += row("", "Near a pole, Re delta has no lower bound in the disk.");
    return text;
}

std::string ttr_rows(const method::TtrForm& form) {
    const std::string start = row("TTR form", fmt::format("J = {}, c_2 = {}", form.J, form.c2.text()));
    if (form.excess.exact().is_zero()) return start + row("", "That is the optimum for this J.");
    Decimal distance = form.excess;
    distance.negative = false;
    return start + row("", fmt::format("That is {} {} the optimum for this J, {}.", distance.text(),
                                       form.excess.negative ? "below" : "above", form.optimal_c2.text()));
}

/// From the constant term up.
std::vector<std::string> coefficient_list(const Polynomial& p) {
    std::vector<std::string> list;
    for (const Rational& coefficient : p.coefficients()) list.push_back(coefficient.to_string());
    return list;
}

/// As in 1 - 2/3 z + 1/6 z^2.
std::string polynomial_text(const Polynomial& p, char variable) {
    std::string text;
    for (long k = 0; k <= p.degree(); ++k) {
        const Rational a = p.coefficient(k);
        if (a.is_zero()) continue;
        if (!text.empty()) text += a < 0 ? " - " : " + ";
        const Rational factor = text.empty() ? a : abs(a);
        if (k == 0 || factor != 1) text += factor.to_string() + (k > 0 ? " " : "");
        if (k > 0) text += k == 1 ? std::string{variable} : fmt::format("{}^{}", variable, k);
    }
    return text.empty() ? "0" : text;
}

std::string order_rows(const method::StageAnalysis& found) {
    const auto& [order, trees, tree, value, wanted] = found.conditions;
    return row("", fmt::format("The conditions of all {} rooted trees of up to {} vertices hold.", trees, order)) +
           row("", fmt::format("The tree {} gives {}, not {}.", tree, value.to_string(), wanted.to_string())) +
           row("stage order", std::to_string(found.stage_order));
}

std::string function_rows(const method::StageAnalysis& found) {
    const auto& [E, negative_at, poles] = found.left;
    const std::string verdict = negative_at ? fmt::format("It is negative at y^2 = {}.", negative_at->to_string())
                                            : fmt::format("It is nowhere negative, and R has {} poles with Re z <= 0.",
                                                          poles == 0 ? "no" : std::to_string(poles));
    return row("R = P/Q", "P(z) = " + polynomial_text(found.R.numerator(), 'z')) +
           row("", "Q(z) = " + polynomial_text(found.R.denominator(), 'z')) +
           row("E-polynomial", "|Q(iy)|^2 - |P(iy)|^2 = " + polynomial_text(E, 'y')) + row("", verdict);
}

void add_stage_keys(Json& json, const method::StageAnalysis& found) {
    const auto& [order, trees, tree, value, wanted] = found.conditions;
    json.set("stages", found.stages);
    json.set("stage_order", found.stage_order);
    json.set("l_stable", found.is_l_stable());
    json.set(
        "order_conditions",
        Json::object(
            {{"met", trees}, {"failing_tree", tree}, {"found", value.to_string()}, {"wanted", wanted.to_string()}}));
    json.set("stability_function", Json::object({{"numerator", coefficient_list(found.R.numerator())},
                                                 {"denominator", coefficient_list(found.R.denominator())}}));
    json.set("e_polynomial", coefficient_list(found.left.E));
}

Json witness_json(const MethodReport& report) {
    const Analysis& analysis = report.analysis;
    if (!analysis.witness && analysis.common_roots == Roots::stable) return {};
    Json json = Json::object();
    if (const auto& witness = analysis.witness) {
        json.set("zeta", std::vector{witness->real.plain(), witness->imag.plain()});
        json.set("re_delta", round_to_digits(witness->real_delta, report.digits).text());
        json.set("depth", witness->depth == Depth::nearly_lowest ? "nearly_lowest"
                          : witness->depth == Depth::unbounded   ? "unbounded"
                                                                 : "unknown");
    }
    if (analysis.common_roots != Roots::stable) json.set("common_factor", oldest_first(analysis.common_factor));
    return json;
}

plot::Curve curve(std::string name, const method::Region::Path& path, plot::Draw draw, int style) {
    plot::Curve result{.name = {std::move(name)}, .draw = draw, .style = style};
    for (const std::complex<double> z : path) {
        result.x.push_back(z.real());
        result.y.push_back(z.imag());
    }
    return result;
}

}  // namespace

std::string stability_text(const MethodReport& report) {
    const Analysis& analysis = report.analysis;
    std::string text = fmt::format("Stability of {}\n", report.name);
    text += row("consistent", yes_unless(analysis.why_inconsistent()));
    if (analysis.order_if_reversed > 0) {
        text +=
            row("", fmt::format("The lists reversed are a consistent method of order {}.", analysis.order_if_reversed));
        text += row("", "--alpha and --beta take the oldest value first.");
    }
    text += row("order", std::to_string(analysis.order));
    if (analysis.runge_kutta) text += order_rows(*analysis.runge_kutta);
    if (analysis.error_constant) text += row("error constant", analysis.error_constant->text());
    text += row("zero-stable", yes_unless(analysis.why_not_zero_stable()));
    text += row("A-stable", analysis.is_a_stable() ? "yes" : "no");
    if (analysis.runge_kutta) text += row("L-stable", analysis.runge_kutta->is_l_stable() ? "yes" : "no");
    text += row("A(alpha) angle", angle_text(analysis));
    if (analysis.runge_kutta) text += function_rows(*analysis.runge_kutta);
    if (analysis.witness) text += witness_rows(*analysis.witness, report.digits);
    if (analysis.common_factor.degree() > 0) {
        text += row("common factor", fmt::format("rho and sigma share {} (oldest first)",
                                                 fmt::join(oldest_first(analysis.common_factor), ",")));
    }
    if (analysis.common_roots != Roots::stable) {
        text += row("", fmt::format("It has {}, so no step size is stable.", method::fault_of(analysis.common_roots)));
        if (analysis.delta_is_a_stable) text += row("", "Without it, the method is A-stable.");
    }
    if (analysis.ttr_form) text += ttr_rows(*analysis.ttr_form);
    return text + row("rests on", report.evidence);
}

std::string stability_json(const MethodReport& report) {
    const Analysis& analysis = report.analysis;
    Json json = Json::object({{"method", report.name}, {"order", analysis.order}});
    json.set("error_constant", analysis.error_constant ? Json(analysis.error_constant->text()) : Json());
    if (analysis.order == 0) json.set("why_inconsistent", analysis.why_inconsistent());
    if (analysis.order_if_reversed > 0) json.set("order_if_reversed", analysis.order_if_reversed);
    json.set("zero_stable", analysis.is_zero_stable());
    if (!analysis.is_zero_stable()) json.set("why_not_zero_stable", analysis.why_not_zero_stable());
    json.set("a_stable", analysis.is_a_stable());
    json.set("alpha_degrees", analysis.angle ? Json(analysis.angle->degrees.text()) : Json());
    if (!analysis.is_a_stable()) json.set("witness", witness_json(report));
    if (const auto& form = analysis.ttr_form) {
        json.set("ttr_form", Json::object({{"J", form->J},
                                           {"c2", form->c2.text()},
                                           {"optimal_c2", form->optimal_c2.text()},
                                           {"excess", form->excess.text()}}));
    }
    if (analysis.runge_kutta) add_stage_keys(json, *analysis.runge_kutta);
    json.set("evidence", report.evidence);
    json.set("warnings", analysis.warnings);
    return json.dump();
}

plot::Figure stability_figure(const MethodReport& report, const method::Region& region) {
    constexpr int blue = 0;
    constexpr int grey = 2;
    constexpr int red_dashes = 4;
    const double middle = region.centre.real();
    const double half = region.half_width;
    const std::string title = "Stability region of " + report.name;
    plot::Panel panel{.title = {title},
                      .x = {.label = {"Re λΔt", R"(Re $\lambda\Delta t$)"}, .range = {{middle - half, middle + half}}},
                      .y = {.label = {"Im λΔt", R"(Im $\lambda\Delta t$)"}, .range = {{-half, half}}},
                      .has_equal_aspect = true};
    for (const auto& [outline, is_stable] : region.patches) {
        panel.curves.push_back(
            curve(is_stable ? "stable" : "unstable", outline, plot::Draw::region, is_stable ? blue : grey));
    }
    const double far = 4 * half;
    panel.curves.push_back(curve("", {-far, far}, plot::Draw::guide, 0));
    panel.curves.push_back(curve("", {{0, -far}, {0, far}}, plot::Draw::guide, 0));
    panel.curves.push_back(curve("boundary locus", region.locus, plot::Draw::line, blue));
    const double degrees = report.analysis.angle ? report.analysis.angle->degrees.exact().to_double() : 0;
    if (degrees > 0 && !report.analysis.is_a_stable()) {
        const std::complex<double> edge = -std::polar(far, degrees * std::numbers::pi / 180);
        panel.curves.push_back(curve("stable sector", {edge, 0, std::conj(edge)}, plot::Draw::line, red_dashes));
    }
    return {.panels = {std::move(panel)}, .description = title};
}

}  // namespace ttr::cli
