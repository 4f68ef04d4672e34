#include "ttr/theory/limits.hpp"

#include <fmt/format.h>

#include <cmath>

#include "ttr/error.hpp"
#include "ttr/machine.hpp"

namespace ttr::limits {

void require_order(int order) {
    if (order < 2 || order > max_order) {
        throw InputError(fmt::format("J = {} is out of range; choose an order from 2 to {}", order, max_order));
    }
}

void require_order(int order, Basis basis) {
    require_order(order);
    if (basis == Basis::c && order > max_order_in_basis_c) {
        throw InputError(fmt::format("J = {} is past the limit of {} for the basis c; use the basis fejer or power",
                                     order, max_order_in_basis_c));
    }
}

void require_exact_order(int order) {
    require_order(order);
    if (order > max_exact_order) {
        throw InputError(fmt::format("J = {} is past the limit of {} for exact values; ask for digits instead", order,
                                     max_exact_order));
    }
    require_time(2e-9 * std::pow(order, 3), "Lower J, or ask for digits instead.");
}

void require_digits(int digits) {
    if (digits < 1 || digits > max_digits) {
        throw InputError(fmt::format("{} digits are out of range; choose from 1 to {}", digits, max_digits));
    }
}

void require_size(int order, Basis basis, int digits) {
    require_order(order, basis);
    require_digits(digits);
    const long count = coefficient_count(order, basis);
    if (count * digits > max_total_digits) {
        throw InputError(
            fmt::format("{} values of {} digits are past the limit of {} digits in all; ask for at most {} digits",
                        count, digits, max_total_digits, max_total_digits / count));
    }
    // Fitted to measurements, as docs/speed.md says. The basis c works with about 0.77 J more digits.
    const double extra = basis == Basis::c ? 1.6e-10 * std::pow(0.77 * order, 1.46) : 0;
    require_time(static_cast<double>(count) * (2e-6 + 9e-10 * std::pow(digits, 1.46) + extra),
                 "Lower J or the digits.");
}

}  // namespace ttr::limits
