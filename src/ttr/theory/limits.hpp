#pragma once

#include "ttr/theory/basis.hpp"

/// How much of the optimal methods may be asked for. Each `require_` throws InputError past its limit.
namespace ttr::limits {

inline constexpr int max_order = 1'000'000;
inline constexpr int max_order_in_basis_c = 10'000;
inline constexpr int max_exact_order = 1'000;
inline constexpr int max_digits = 100'000;
/// Of all the values together. This keeps the slowest request to minutes.
inline constexpr long max_total_digits = 2'000'000'000;

void require_order(int order);
void require_order(int order, Basis basis);
void require_exact_order(int order);
void require_digits(int digits);

/// The order, the digits, and their product.
void require_size(int order, Basis basis, int digits);

}  // namespace ttr::limits
