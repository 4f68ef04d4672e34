#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "ttr/number/decimal.hpp"
#include "ttr/theory/exact.hpp"

// All that a user is told of one optimal method.
namespace ttr {

struct ListingRequest {
    static constexpr int default_digits = 17;

    int order;
    Basis basis = Basis::c;
    int digits = default_digits;
    bool exact = false;
};

/// The lists hold the coefficients, then the error constant, the area and delta(-1).
struct Listing {
    int order;
    Basis basis;
    int digits;
    std::vector<Decimal> rounded;
    /// Empty unless they were asked for.
    std::vector<ExactForm> exact{};
    /// Of y, if the exact forms mention it.
    std::optional<ExactForm> minimal_polynomial{};

    [[nodiscard]] std::size_t coefficients() const { return static_cast<std::size_t>(coefficient_count(order, basis)); }
    /// Such as "c_2" or "area".
    [[nodiscard]] std::string name(std::size_t row) const;
};

/// Throws InputError past the limits of limits.hpp, or if the listing and its text would not fit in memory.
void require_within_limits(const ListingRequest& request);

/// It checks the limits first.
Listing list_optimal_method(const ListingRequest& request);

}  // namespace ttr
