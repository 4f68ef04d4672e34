#include "ttr/audit/request.hpp"

#include <fmt/format.h>

#include <utility>
#include <variant>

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
    if (auto* samples = std::get_if<symbol::Samples>(&data)) return std::move(*samples);
    return symbol::sample(std::get<formula::Expression>(data), problem.steps, problem.end);
}

}  // namespace

Extent GridRequest::extent() const {
    return {first_order, last_order, last_steps, is_full ? last_steps : Extent().complete_steps};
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
    require_memory(bytes_for(problem.steps), "Take fewer steps.");
    std::optional<symbol::Samples> samples;
    if (data) samples = samples_of(*std::move(data), problem);
    return audit_problem(Runner::product(), {problem.symbol, problem.method, problem.steps, problem.dt()}, samples,
                         options);
}

}  // namespace ttr::audit
