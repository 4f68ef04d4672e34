#include "verify/method_report.hpp"

#include <fmt/format.h>

#include <stdexcept>
#include <vector>

#include "ttr/method/definition.hpp"
#include "ttr/proof/runner.hpp"
#include "verify/claims.hpp"

namespace ttr::verify {
namespace {

/// Proves Theorem 3.1 anew, as `ttr verify` does, and says what that covered.
std::string prove_optimal_method(int J) {
    constexpr int last_order_checked_alone = 256;
    const bool is_checked_alone = J <= last_order_checked_alone;
    const std::vector<proof::Claim> library = all_claims();
    std::vector<proof::Claim> claims = library;
    std::erase_if(claims, [](const proof::Claim& claim) { return claim.id != "theorem-3.1"; });
    const proof::RunSettings settings{.first_order = is_checked_alone ? J : 2, .last_order = is_checked_alone ? J : 16};
    const proof::Verdict verdict = proof::run_claims(claims, settings, library).at(0);
    if (!verdict.passed() || !verdict.covers_every_order()) {
        throw std::runtime_error("Theorem 3.1 was not proved; see 'ttr verify theorem-3.1'");
    }
    return fmt::format(
        "the claim theorem-3.1 of ttr verify, which this run proved for every J{}",
        is_checked_alone ? fmt::format(" and checked at J = {}", J) : " (its lemmas are checked up to J = 16)");
}

std::string evidence_for(const method::Definition& method) {
    if (method.optimal_order) return prove_optimal_method(*method.optimal_order);
    return method.runge_kutta ? "exact and ball arithmetic on the tableau that convolution quadrature rounds"
                              : "exact and ball arithmetic on the coefficients as given";
}

}  // namespace

MethodReport report_on(const Method& method, int digits) {
    return {.name = method.name(),
            .digits = digits,
            .analysis = method::analyse(method, digits),
            .evidence = evidence_for(method.definition())};
}

}  // namespace ttr::verify
