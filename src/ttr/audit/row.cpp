#include "ttr/audit/row.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "ttr/audit/measure.hpp"

namespace ttr::audit {
namespace {

void absorb(Row& whole, const Row& part) {
    if (part.count > 0) {
        if (whole.count == 0 || part.max_error > whole.max_error) {
            whole.max_error = part.max_error;
            whole.worst_input = part.worst_input;
        }
        const double share = static_cast<double>(part.count) / static_cast<double>(whole.count + part.count);
        whole.mean_error = (1 - share) * whole.mean_error + share * part.mean_error;
        whole.count += part.count;
    }
    whole.budget = std::max(whole.budget, part.budget);
    whole.budget_used = std::max(whole.budget_used, part.budget_used);
    whole.warned += part.warned;
    if (part.failure) whole.fail(*part.failure);
}

}  // namespace

std::string_view name_of(Stage stage) {
    constexpr std::array names{"coefficients", "delta", "symbol", "weights", "apply", "solve"};
    return names.at(static_cast<std::size_t>(stage));
}

double Row::correct_digits() const {
    return audit::correct_digits(counts_ulps(stage) ? max_error * std::numeric_limits<double>::epsilon() : max_error);
}

void Row::add(long inputs, double max, double mean, double allowed, const std::string& input) {
    if (std::isnan(max)) max = mean = std::numeric_limits<double>::infinity();
    Row part{.count = inputs, .max_error = max, .mean_error = mean, .worst_input = input};
    if (!is_obvious) {
        part.budget = allowed;
        part.budget_used = relative(max, allowed);
        if (std::isinf(max)) {
            part.fail(fmt::format("no finite value at {}", input));
        } else if (!std::isfinite(allowed)) {
            part.fail(fmt::format("no budget could be derived at {}", input));
        } else if (max > allowed) {
            part.fail(fmt::format("the error {:.3g} is past the budget {:.3g} at {}", max, allowed, input));
        }
    }
    absorb(*this, part);
}

void Row::fail(std::string cause) {
    if (!failure) failure = std::move(cause);
}

std::vector<Row> merged(const std::vector<Row>& rows) {
    std::vector<Row> result;
    for (const Row& row : rows) {
        const auto same = std::ranges::find_if(
            result, [&](const Row& other) { return other.stage == row.stage && other.subject == row.subject; });
        if (same == result.end()) {
            result.push_back(row);
        } else {
            absorb(*same, row);
        }
    }
    std::ranges::stable_sort(result, {}, [](const Row& row) { return std::pair(row.stage, row.is_obvious); });
    return result;
}

bool passed(const std::vector<Row>& rows) {
    return !rows.empty() && std::ranges::all_of(rows, &Row::passed);
}

}  // namespace ttr::audit
