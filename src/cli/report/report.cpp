#include "cli/report/report.hpp"

namespace ttr::cli {

std::vector<Orders> consecutive_runs(const std::vector<int>& orders) {
    std::vector<Orders> runs;
    for (const int order : orders) {
        if (runs.empty() || runs.back().last + 1 != order) runs.push_back({order, order});
        runs.back().last = order;
    }
    return runs;
}

std::string describe_orders(const std::vector<int>& orders) {
    std::string text;
    for (const auto [first, last] : consecutive_runs(orders)) {
        text += (text.empty() ? "J = " : ", ") + std::to_string(first);
        if (last > first) text += ".." + std::to_string(last);
    }
    return text;
}

}  // namespace ttr::cli
