#include "ttr/audit/families.hpp"

#include <cmath>
#include <random>

#include "ttr/cq/stages.hpp"

namespace ttr::audit {

std::vector<double> smooth_data(cq::Grid grid) {
    return smooth_data(grid, Method::ttr(2));
}

std::vector<double> rough_data(cq::Grid grid) {
    return rough_data(grid, Method::ttr(2));
}

std::vector<double> smooth_data(cq::Grid grid, const Method& method) {
    std::vector<double> data = cq::sample_times(method, grid);
    for (double& sample : data) sample = std::pow(std::sin(1.5 * sample / grid.end), 4);
    return data;
}

std::vector<double> rough_data(cq::Grid grid, const Method& method) {
    std::mt19937 random(grid.steps);
    std::vector<double> data = cq::sample_times(method, grid);
    for (double& sample : data) sample = random() % 2 == 0 ? 1 : -1;
    return data;
}

}  // namespace ttr::audit
