#pragma once

#include <memory>
#include <string>

#include "ttr/formula/expression.hpp"
#include "ttr/proof/finding.hpp"

namespace ttr::proof {

/// Evaluation in Boost.Multiprecision at one order, which shares no arithmetic with FLINT. See Order::second_opinion.
class SecondOpinion {
public:
    explicit SecondOpinion(long order);
    SecondOpinion(const SecondOpinion&) = delete;
    SecondOpinion& operator=(const SecondOpinion&) = delete;
    ~SecondOpinion();

    /// As in "Boost.Multiprecision 1.74".
    static std::string library();

    Finding operator()(const formula::Statement& statement, int digits);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace ttr::proof
