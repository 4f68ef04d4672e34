#include "ttr/audit/digits_figure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace ttr::audit {
namespace {

struct Selection {
    plot::Label name;
    Stage first;
    Stage last;
    bool is_obvious;
};

plot::Curve curve_of(const std::vector<Row>& rows, const Selection& selection, bool is_against_order) {
    std::map<long, double> fewest;
    for (const Row& row : rows) {
        if (row.order == 0 || row.is_obvious != selection.is_obvious) continue;
        if (row.stage < selection.first || row.stage > selection.last) continue;
        double& digits =
            fewest.try_emplace(is_against_order ? row.order : row.steps, row.correct_digits()).first->second;
        digits = std::min(digits, row.correct_digits());
    }
    plot::Curve curve{.name = selection.name, .draw = plot::Draw::line_and_markers};
    for (const auto& [x, digits] : fewest) {
        curve.x.push_back(static_cast<double>(x));
        curve.y.push_back(digits);
    }
    return curve;
}

}  // namespace

plot::Figure digits_figure(const std::vector<Row>& rows, long complete_steps) {
    const std::vector<Selection> selections{
        {{"δ", "$\\delta$"}, Stage::delta, Stage::delta, false},
        {{"weights"}, Stage::weights, Stage::weights, false},
        {{"apply, solve"}, Stage::apply, Stage::solve, false},
        {{"weights, textbook contour"}, Stage::weights, Stage::weights, true},
        {{"Theorem 3.1 in double"}, Stage::coefficients, Stage::coefficients, true},
        {{"δ from Theorem 3.1", "$\\delta$ from Theorem 3.1"}, Stage::delta, Stage::delta, true}};
    std::vector<Row> complete = rows;
    std::erase_if(complete, [&](const Row& row) { return row.steps > complete_steps; });
    const long last_steps = std::ranges::max(complete, {}, &Row::steps).steps;
    const plot::Axis digits{.label = {"correct digits"}, .range = plot::Range{0, 17}};
    plot::Panel by_order{
        .title = {fmt::format("N up to {}", last_steps)}, .x = {{"J", "$J$"}, plot::Scale::log2}, .y = digits};
    plot::Panel by_steps{.title = {"any J"}, .x = {{"N", "$N$"}, plot::Scale::log10}, .y = digits};
    for (const Selection& selection : selections) {
        by_order.curves.push_back(curve_of(complete, selection, true));
        // What Theorem 3.1 loses depends on J alone.
        if (!selection.is_obvious || !counts_ulps(selection.first))
            by_steps.curves.push_back(curve_of(rows, selection, false));
    }
    return {{by_order, by_steps}, "The fewest correct digits of each stage, against the order J and the steps N"};
}

}  // namespace ttr::audit
