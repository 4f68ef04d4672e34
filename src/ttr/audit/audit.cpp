#include "ttr/audit/audit.hpp"

#include <algorithm>
#include <atomic>

#include "ttr/audit/families.hpp"
#include "ttr/audit/stages.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/machine.hpp"
#include "ttr/parallel.hpp"

namespace ttr::audit {
namespace {

/// Of one symbol with one method; measured for sqrt(s).
constexpr double seconds_per_step = 3.5e-5;

using Rows = std::vector<Row>;

struct Job {
    std::string activity;
    std::function<Rows()> run;
};

void append(Rows& rows, const Rows& more) {
    rows.insert(rows.end(), more.begin(), more.end());
}

/// The last jobs are the longest, so they are started first.
Rows run_all(const std::vector<Job>& jobs, const Settings& settings) {
    std::vector<Rows> results(jobs.size());
    std::atomic<std::size_t> started = 0;
    parallel_for(jobs.size(), settings.threads, [&](std::size_t turn) {
        const std::size_t index = jobs.size() - 1 - turn;
        if (settings.progress) settings.progress(started++, jobs.size(), jobs[index].activity);
        results[index] = jobs[index].run();
    });
    Rows rows;
    for (const Rows& result : results) append(rows, result);
    return rows;
}

/// first, last, and the powers of the base between them.
std::vector<long> ladder(long first, long last, long base) {
    std::vector<long> values;
    if (first < last) values.push_back(first);
    for (long power = base; power < last; power *= base) {
        if (power > first) values.push_back(power);
    }
    values.push_back(last);
    return values;
}

std::vector<Method> methods_of(Extent extent) {
    std::vector<Method> methods;
    for (const long order : ladder(extent.first_order, extent.last_order, 2)) {
        methods.push_back(Method::ttr(static_cast<int>(order)));
    }
    methods.insert(methods.end(), {Method::named("bdf2"), Method::named("tr")});
    return methods;
}

/// Up to 1000 steps a symbol takes every third method. Past that it takes the last order or the default one, by turns.
bool is_run(Extent extent, long steps, std::size_t family, std::size_t method, int order) {
    if (steps <= extent.complete_steps) return true;
    if (steps <= 1000) return family % 3 == method % 3;
    return order == (family % 2 == 0 ? extent.last_order : std::clamp(4, extent.first_order, extent.last_order));
}

std::vector<NamedData> standard_data(cq::Grid grid) {
    return {{"smooth", {smooth_data(grid), {}}}, {"rough", {rough_data(grid), {}}}};
}

Rows audit_case(const Runner& runner, const Case& audited) {
    Rows rows = audit_quadrature(runner, audited);
    rows.push_back(audit_symbol(runner, audited));
    return rows;
}

Case case_of(const Family& family, const Method& method, long steps) {
    return {.problem = {formula::parse_expression(family.symbol, formula::Dialect::symbol), method, steps,
                        Rational(family.end, steps)},
            .subject = family.kind,
            .name = family.symbol,
            .data = standard_data({steps, static_cast<double>(family.end)}),
            .solves = family.is_invertible,
            .may_be_ill_conditioned = family.is_delay};
}

}  // namespace

double bytes_for(long steps) {
    return 4000 * static_cast<double>(steps);
}

Rows audit_grid(const Runner& runner, Extent extent, const Settings& settings) {
    std::vector<Job> jobs;
    double all_steps = 0;
    for (const long order : ladder(extent.first_order, extent.last_order, 2)) {
        jobs.push_back({"coefficients", [&, order] { return audit_coefficients(runner, static_cast<int>(order)); }});
    }
    const std::vector<Method> methods = methods_of(extent);
    for (const long steps : ladder(first_steps, extent.last_steps, 10)) {
        for (std::size_t m = 0; m < methods.size(); ++m) {
            const Method& method = methods[m];
            const std::string activity = method.name() + ", N = " + std::to_string(steps);
            jobs.push_back({activity, [&, steps] { return audit_delta(runner, method, steps); }});
            for (std::size_t f = 0; f < families.size(); ++f) {
                if (!is_run(extent, steps, f, m, order_of(method))) continue;
                all_steps += static_cast<double>(steps);
                jobs.push_back(
                    {activity, [&, f, steps] { return audit_case(runner, case_of(families[f], method, steps)); }});
            }
        }
    }
    require_time(all_steps * seconds_per_step, "Lower --max-steps, or leave out --full.");
    return run_all(jobs, settings);
}

Rows audit_problem(const Runner& runner, const certified::Problem& problem, const std::optional<symbol::Samples>& data,
                   const cq::Options& options) {
    require_time(static_cast<double>(problem.steps) * seconds_per_step, "Take fewer steps.");
    const cq::Grid grid{problem.steps, (problem.dt * problem.steps).to_double()};
    Rows rows = audit_case(runner, {.problem = problem,
                                    .subject = "the given symbol",
                                    .name = "K",
                                    .data = data ? std::vector<NamedData>{{"", *data}} : standard_data(grid),
                                    .options = options,
                                    .may_be_ill_conditioned = true});
    if (const int order = order_of(problem.method); order > 0) append(rows, audit_coefficients(runner, order));
    append(rows, audit_delta(runner, problem.method, problem.steps));
    return rows;
}

}  // namespace ttr::audit
