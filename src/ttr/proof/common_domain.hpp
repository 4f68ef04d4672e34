#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>

#include "ttr/proof/evaluator.hpp"
#include "ttr/proof/finding.hpp"
#include "ttr/proof/real_domain.hpp"

namespace ttr::proof {

/// Compares the sides of equations in t that have no plain exact form, at one J and where both sides are defined.
/// Exact roots can confirm an equation, and balls at samples of t can refute it or show that it is defined somewhere.
class CommonDomain {
public:
    explicit CommonDomain(long order) : order_(order) {}

    /// `obstacle` says why exact evaluation failed.
    Finding decide(const formula::Statement& statement, const std::string& obstacle);

private:
    Finding decide_case(const formula::Statement& statement, long index, const std::string& obstacle);
    /// Undecided if balls cannot tell the sides apart, and empty if they do not show both to be defined.
    std::optional<Finding> at_sample(const formula::Statement& statement, long index, const Rational& t,
                                     long precision);
    Evaluator<BallDomain>& balls(const Rational& t, long precision);

    long order_;
    std::map<std::pair<Rational, long>, Evaluator<BallDomain>> balls_;
};

}  // namespace ttr::proof
