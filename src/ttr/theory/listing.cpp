#include "ttr/theory/listing.hpp"

#include <fmt/format.h>

#include <array>

#include "ttr/machine.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr {
namespace {

template <class Number>
std::vector<Number> joined(std::vector<Number> values, const Summary<Number>& summary) {
    values.insert(values.end(), {summary.error_constant, summary.area, summary.delta_at_minus_one});
    return values;
}

}  // namespace

std::string Listing::name(std::size_t row) const {
    if (row >= coefficients()) return std::array{"error constant", "area", "delta(-1)"}.at(row - coefficients());
    const auto [letter, subscript] = coefficient_name(basis, static_cast<int>(row));
    return fmt::format("{}_{}", letter, subscript);
}

void require_within_limits(const ListingRequest& request) {
    const auto [order, basis, digits, exact] = request;
    const double bytes = bytes_for_rounded_values(order, basis, digits) + (exact ? bytes_for_exact_values(order) : 0);
    // The text is about as large again, and is copied whenever it outgrows its buffer.
    require_memory(4 * bytes, "Lower J or --digits.");
}

Listing list_optimal_method(const ListingRequest& request) {
    require_within_limits(request);
    const auto [order, basis, digits, exact] = request;
    Listing listing{order, basis, digits, joined(rounded_values(order, basis, digits), rounded_summary(order, digits))};
    if (exact) listing.exact = joined(exact_values(order, basis), exact_summary(order));
    if (exact && !has_square_root_form(order)) listing.minimal_polynomial = minimal_polynomial(order);
    return listing;
}

}  // namespace ttr
