#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "ttr/formula/expression.hpp"

namespace ttr::formula {

/// A formula that has no term in Coq with the same meaning.
class Untranslatable : public std::domain_error {
public:
    using std::domain_error::domain_error;
};

struct CoqProposition {
    /// Such as "forall J : Z, (2 <= J)%Z ->". Empty if there is no variable.
    std::string quantifiers;
    std::string relation;
};

/// The statement in the notation of verify/formal/Definitions.v, for these orders, or with none, for every J >= 2.
///
/// Wherever the statement is defined, the proposition says the same. Coq's functions are total, so it may say more
/// elsewhere; only a t that makes a denominator zero is left out.
CoqProposition to_coq(const Statement& statement, const std::vector<int>& orders = {});

}  // namespace ttr::formula
