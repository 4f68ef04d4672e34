#include "ttr/proof/cost.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "ttr/machine.hpp"

namespace ttr::proof {
namespace {

// What proofs and mutants take at least, on average over the paper's checks.
constexpr double seconds_per_check = 0.002;
constexpr double bytes_per_check = 50e3;
/// Times J^2: a list of numbers in the field of one order.
constexpr double bytes_per_order_squared = 150;

double count_checks(const std::vector<Claim>& claims) {
    std::size_t count = 0;
    for (const Claim& claim : claims) count += claim.parts.size();
    return static_cast<double>(count);
}

/// The checks that run at each order of the range. They are listed as twins, which are evaluated and no more.
std::vector<Claim> growing_checks(std::vector<Claim> claims, const RunSettings& settings) {
    for (Claim& claim : claims) {
        std::erase_if(claim.parts, [&](const Claim::Part& part) {
            const Check& check = part.check;
            return must_be_refuted(part.role) || check.scope != Check::Scope::each_order ||
                   !check.fixed_orders.empty() ||
                   check.highest_order.value_or(settings.last_order) < settings.last_order;
        });
        for (Claim::Part& part : claim.parts) part.role = Claim::Role::twin;
    }
    return claims;
}

double seconds_at(int order, std::vector<Claim> probe, int digits) {
    for (Claim& claim : probe) {
        for (Claim::Part& part : claim.parts) part.check.fixed_orders = {order};
    }
    // At few digits the second opinion has a shorter type for the default orders. The step would pass for growth.
    constexpr int digits_past_short_type = 100;
    if (order <= RunSettings().last_order) digits = std::max(digits, digits_past_short_type);
    const double start = used_seconds();
    run_claims(probe, {.digits = digits});
    return used_seconds() - start;
}

}  // namespace

double seconds_for(const std::vector<Claim>& claims, const RunSettings& settings) {
    // For n = J + 1 = 20, 40, 80, ... the field has the degree 0.8 n, which is the average over all n.
    constexpr int first_n = 20;
    constexpr double long_enough = 0.6;
    double total = seconds_per_check * count_checks(claims);
    if (settings.last_order <= RunSettings().last_order) return total;

    const std::vector<Claim> probe = growing_checks(claims, settings);
    int n = first_n;
    double before = 0;
    double seconds = seconds_at(n - 1, probe, settings.digits);
    do {
        n *= 2;
        before = std::exchange(seconds, seconds_at(n - 1, probe, settings.digits));
    } while (seconds < long_enough && 4 * n <= settings.last_order);
    const double exponent = before > 0 ? std::clamp(std::log2(seconds / before), 0.0, 4.0) : 0;
    for (int order = settings.first_order; order <= settings.last_order; ++order) {
        total += seconds * std::pow((order + 1.0) / n, exponent);
    }
    return total;
}

void require_feasible(const std::vector<Claim>& claims, const RunSettings& settings) {
    const int orders =
        count_checks(growing_checks(claims, settings)) == 0 ? 0 : settings.last_order - settings.first_order + 1;
    const int at_once = std::min(orders, affordable_threads(settings.threads));
    require_memory(
        bytes_per_check * count_checks(claims) + at_once * bytes_per_order_squared * std::pow(settings.last_order, 2),
        "Lower --orders or --threads, or name fewer claims.");
    require_time(seconds_for(claims, settings), "Lower --orders, or name fewer claims.");
}

}  // namespace ttr::proof
