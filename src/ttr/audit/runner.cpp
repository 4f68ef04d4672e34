#include "ttr/audit/runner.hpp"

#include "ttr/theory/rounded.hpp"

namespace ttr::audit {
namespace {

std::vector<cq::Complex> delta_on(const cq::GeneratingFunction& delta, const cq::Circle& circle) {
    const cq::DeltaOnCircle evaluate(delta, circle);
    std::vector<cq::Complex> values(circle.size);
    cq::for_each_block(0, circle.size,
                       [&](long first, long count) { evaluate(first, 1, std::span(values).subspan(first, count)); });
    return values;
}

}  // namespace

Runner Runner::product() {
    return {.coefficients = double_values,
            .generating_function = [](const Method& method) { return cq::GeneratingFunction(method); },
            .delta = delta_on,
            .symbol = symbol::symbol_of,
            .weights = [](const auto&... problem) { return symbol::weights(problem...); },
            .apply = [](const auto&... problem) { return symbol::apply(problem...); },
            .solve = [](const auto&... problem) { return symbol::solve(problem...); }};
}

}  // namespace ttr::audit
