#include "ttr/audit/audit.hpp"

#include <algorithm>
#include <atomic>

#include "ttr/audit/families.hpp"
#include "ttr/audit/stages.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/machine.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/number/parallel.hpp"

namespace ttr::audit {
namespace {

/// Of one symbol with one method; measured for sqrt(s).
double seconds_for(const Method& method, long steps) {
    return 3.5e-5 * static_cast<double>(steps * method.stages() * method.stages());
}

using Rows = std::vector<Row>;

struct Job {
    std::string activity;
    std::function<Rows()> run;
};

void append(Rows& rows, const Rows& more) {
    rows.insert(rows.end(), more.begin(), more.end());
}

/// The later jobs are the longer ones, on the whole, so they are started first.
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

/// Unless it takes them all, a symbol takes one of them, which moves on with the symbol and with the size. Past
/// 100 steps, only every third symbol has a turn.
std::vector<Method> stage_methods_of(Extent extent, long steps, std::size_t turn) {
    std::vector<Method> methods;
    for (int m = method::least_stages; m <= method::most_stages && steps <= last_stage_steps; ++m) {
        methods.insert(methods.end(), {Method::radau(m), Method::lobatto(m)});
    }
    if (methods.empty() || steps <= extent.complete_stage_steps) return methods;
    if (steps > 100 && turn % 3 != 0) return {};
    return {methods[turn % methods.size()]};
}

std::vector<NamedData> standard_data(cq::Grid grid, const Method& method) {
    return {{"smooth", {smooth_data(grid, method), {}}}, {"rough", {rough_data(grid, method), {}}}};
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
            .data = standard_data({steps, static_cast<double>(family.end)}, method),
            .solves = family.is_invertible,
            .may_be_ill_conditioned = family.is_delay};
}

/// A family of methods has one row for all kinds of symbol.
Rows audit_stages(const Runner& runner, Case audited) {
    const bool is_radau =
        audited.problem.method.definition().runge_kutta.value().family == method::RungeKutta::Family::radau;
    audited.subject = is_radau ? "Radau IIA" : "Lobatto IIIC";
    return audit_quadrature(runner, audited);
}

}  // namespace

double bytes_for(long steps, int stages) {
    return 4000 * static_cast<double>(steps * stages);
}

Rows audit_grid(const Runner& runner, Extent extent, const Settings& settings) {
    std::vector<Job> jobs;
    double seconds = 0;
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
                seconds += seconds_for(method, steps);
                jobs.push_back(
                    {activity, [&, f, steps] { return audit_case(runner, case_of(families[f], method, steps)); }});
            }
        }
    }
    std::size_t turn = 0;
    for (const long steps : ladder(first_steps, extent.last_steps, 10)) {
        for (const Family& family : families) {
            for (const Method& method : stage_methods_of(extent, steps, turn++)) {
                seconds += seconds_for(method, steps);
                jobs.push_back({method.name() + ", N = " + std::to_string(steps),
                                [&, method, steps] { return audit_stages(runner, case_of(family, method, steps)); }});
            }
        }
        // Or a symbol would meet one family only.
        ++turn;
    }
    require_time(seconds, "Lower --max-steps, or leave out --full.");
    return run_all(jobs, settings);
}

Rows audit_problem(const Runner& runner, const certified::Problem& problem, const std::optional<symbol::Samples>& data,
                   const cq::Options& options) {
    require_time(seconds_for(problem.method, problem.steps), "Take fewer steps.");
    const cq::Grid grid{problem.steps, (problem.dt * problem.steps).to_double()};
    Rows rows =
        audit_case(runner, {.problem = problem,
                            .subject = "the given symbol",
                            .name = "K",
                            .data = data ? std::vector<NamedData>{{"", *data}} : standard_data(grid, problem.method),
                            .options = options,
                            .may_be_ill_conditioned = true});
    if (const int order = order_of(problem.method); order > 0) append(rows, audit_coefficients(runner, order));
    if (problem.method.stages() == 1) append(rows, audit_delta(runner, problem.method, problem.steps));
    return rows;
}

}  // namespace ttr::audit
