#include "ttr/cq/stages.hpp"

#include "ttr/cq/problem.hpp"

namespace ttr::cq {

std::vector<double> sample_times(const Method& method, Grid grid) {
    require_valid(grid);
    const std::vector<double> nodes = nodes_of(method);
    const double dt = grid.end / static_cast<double>(grid.steps);
    std::vector<double> times;
    times.reserve(grid.steps * nodes.size() + 1);
    if (method.stages() == 1) times.push_back(0);
    for (long n = 0; n < grid.steps; ++n) {
        for (const double c : nodes) times.push_back(c == 1 ? grid.time(n + 1) : grid.time(n) + c * dt);
    }
    return times;
}

}  // namespace ttr::cq
