#include "ttr/cq/modes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "ttr/cq/compression.hpp"

namespace ttr::cq {

double Modes::weight(long n) const {
    if (n < 0 || n > grid.steps || head.empty()) throw std::out_of_range(fmt::format("there is no weight {}", n));
    if (n < std::ssize(head)) return head[n];
    Complex total;
    for (std::size_t k = 0; k < rates.size(); ++k)
        total += amplitudes.at(k) * std::exp(static_cast<double>(n) * rates[k]);
    return total.real();
}

bool Modes::is_trustworthy() const {
    return std::ranges::none_of(warnings, &Warning::spoils_values);
}

Modes modes(const Symbol& symbol, const Method& method, Grid grid, const Options& options) {
    return compress(problem_for_modes(symbol, method, grid, options), grid, {});
}

}  // namespace ttr::cq
