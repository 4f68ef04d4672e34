#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "ttr/audit/row.hpp"
#include "ttr/audit/runner.hpp"
#include "ttr/certified/certified.hpp"

/// The runner against certified values; see docs/audit.md. There is a row for each stage, method, size and symbol, in
/// an order that does not depend on the threads. `merged` sums them up.
namespace ttr::audit {

/// Past this, the certified weights of one problem take minutes and gigabytes.
inline constexpr long max_steps = 1'000'000;
inline constexpr long first_steps = 10;
inline constexpr long last_stage_steps = 1000;

/// The orders are the first, the last and the powers of 2 between; the steps are the last and the powers of 10 below.
struct Extent {
    int first_order = 2;
    int last_order = 1024;
    long last_steps = 10'000;
    /// Every symbol meets every method up to this many steps. Past it the symbols share out the methods, since
    /// certified weights are what takes the time.
    long complete_steps = 100;
    /// Likewise for the Runge–Kutta methods, which the grid leaves out past `last_stage_steps`.
    long complete_stage_steps = 0;
};

struct Settings {
    int threads = 1;
    /// It is called from any thread.
    std::function<void(std::size_t done, std::size_t total, std::string_view activity)> progress{};
};

/// The memory that one thread needs, roughly.
double bytes_for(long steps, int stages = 1);

std::vector<Row> audit_grid(const Runner& runner, Extent extent, const Settings& settings = {});

/// Every stage but solve, which is apply for 1/K. Without data it takes those of the grid.
std::vector<Row> audit_problem(const Runner& runner, const certified::Problem& problem,
                               const std::optional<symbol::Samples>& data, const cq::Options& options);

}  // namespace ttr::audit
