#pragma once

#include <string>
#include <vector>

#include "ttr/audit/row.hpp"
#include "ttr/audit/runner.hpp"
#include "ttr/certified/certified.hpp"

/// Each stage is given exact inputs where it has any, so that its row shows what it loses itself.
namespace ttr::audit {

struct NamedData {
    std::string name;
    symbol::Samples samples;
};

/// A problem, and what to do with it.
struct Case {
    certified::Problem problem;
    /// Of its rows.
    std::string subject;
    /// Stands for the symbol in the name of an input.
    std::string name;
    std::vector<NamedData> data;
    cq::Options options{};
    bool solves = false;
    /// Only then is its condition number computed, which may raise the budget above the tolerance.
    bool may_be_ill_conditioned = false;
};

/// J for an optimal TTR, and otherwise 0.
int order_of(const Method& method);

std::vector<Row> audit_coefficients(const Runner& runner, int order);
std::vector<Row> audit_delta(const Runner& runner, const Method& method, long steps);
Row audit_symbol(const Runner& runner, const Case& audited);
/// The weights, apply and solve.
std::vector<Row> audit_quadrature(const Runner& runner, const Case& audited);

}  // namespace ttr::audit
