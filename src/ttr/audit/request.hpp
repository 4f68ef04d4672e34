#pragma once

#include <optional>
#include <vector>

#include "ttr/audit/audit.hpp"
#include "ttr/solution/run.hpp"

/// The audits of ttr's own doubles, as a user asks for them. What is too large throws InputError before any work.
namespace ttr::audit {

/// The highest order that has a method.
inline constexpr int max_order = 10'000;

struct GridRequest {
    int first_order = Extent().first_order;
    int last_order = Extent().last_order;
    long last_steps = Extent().last_steps;
    /// Whether every symbol meets every method at every size.
    bool is_full = false;

    [[nodiscard]] Extent extent() const;
};

std::vector<Row> audit_product(const GridRequest& request, const Settings& settings = {});

/// Without data it takes those of the grid.
std::vector<Row> audit_product(const solution::Problem& problem, std::optional<solution::Data> data,
                               const cq::Options& options = {});

}  // namespace ttr::audit
