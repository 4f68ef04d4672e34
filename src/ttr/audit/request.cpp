#include "ttr/audit/request.hpp"

#include <fmt/format.h>

#include <utility>
#include <variant>

#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"
#include "ttr/machine.hpp"

namespace ttr::audit {
namespace {

void require_steps(long steps) {
    if (steps < 1 || steps > max_steps) {
        throw InputError(fmt::format("an audit takes at least 1 and at most {} steps, not {}. Take {}.", max_steps,
                                     steps, steps < 1 ? "more" : "fewer"));
    }
}

symbol::Samples samples_of(solution::Data data, const solution::Problem& problem) {
    if (const auto* formula = std::get_if<formula::Expression>(&data)) {
        return symbol::sample_for(problem.method, *formula, problem.steps, problem.end);
    }
    if (problem.method.stages() > 1) {
        throw InputError(
            fmt::format("{} needs the data at its stages, which a file does not have. Give --data with "
                        "a formula, or leave out the data.",
                        problem.method.name()));
    }
    return std::get<symbol::Samples>(std::move(data));
}

}  // namespace

Extent GridRequest::extent() const {
    return {first_order, last_order, last_steps, is_full ? last_steps : Extent().complete_steps,
            is_full ? last_steps : 0};
}

std::vector<Row> audit_product(const GridRequest& request, const Settings& settings) {
    if (request.first_order < 2 || request.first_order > request.last_order || request.last_order > max_order) {
        throw InputError(fmt::format("the orders must rise, from at least 2 to at most {}.", max_order));
    }
    require_steps(request.last_steps);
    require_memory(settings.threads * bytes_for(request.last_steps), "Lower --max-steps or --threads.");
    return audit_grid(Runner::product(), request.extent(), settings);
}

std::vector<Row> audit_product(const solution::Problem& problem, std::optional<solution::Data> data,
                               const cq::Options& options) {
    require_steps(problem.steps);
    require_memory(bytes_for(problem.steps, problem.method.stages()), "Take fewer steps.");
    cq::require_valid_start(problem.method, options.correct_start);
    std::optional<symbol::Samples> samples;
    if (data) samples = samples_of(*std::move(data), problem);
    return audit_problem(Runner::product(), {problem.symbol, problem.method, problem.steps, problem.dt()}, samples,
                         options);
}

}  // namespace ttr::audit
