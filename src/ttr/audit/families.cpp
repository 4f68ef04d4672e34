#include "ttr/audit/families.hpp"

#include <cmath>
#include <random>

namespace ttr::audit {

std::vector<double> smooth_data(cq::Grid grid) {
    std::vector<double> data(grid.steps + 1);
    for (long n = 0; n <= grid.steps; ++n) data[n] = std::pow(std::sin(1.5 * grid.time(n) / grid.end), 4);
    return data;
}

std::vector<double> rough_data(cq::Grid grid) {
    std::mt19937 random(grid.steps);
    std::vector<double> data(grid.steps + 1);
    for (double& sample : data) sample = random() % 2 == 0 ? 1 : -1;
    return data;
}

}  // namespace ttr::audit
