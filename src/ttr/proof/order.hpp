#pragma once

#include <memory>

#include "ttr/formula/expression.hpp"
#include "ttr/number/ball.hpp"
#include "ttr/proof/finding.hpp"

namespace ttr::proof {

/// Evaluates statements at one J. It keeps what they share, such as the coefficients, so use one for many statements,
/// on one thread. Work that cannot finish throws TooExpensive.
class Order {
public:
    explicit Order(long order);
    Order(const Order&) = delete;
    Order& operator=(const Order&) = delete;
    ~Order();

    /// In exact arithmetic, for every t at which both sides are defined. A value with no exact form, such as sin(1),
    /// can be refuted but not confirmed.
    Finding decide(const formula::Statement& statement);

    /// In balls of rising precision, and exactly where the two sides cannot be told apart.
    Finding enclose(const formula::Statement& statement);

    /// Evaluates both sides of a statement that holds in Boost.Multiprecision, at a sample t. The finding holds if the
    /// statement does there too, to this many digits, and is undecided if the two routes disagree.
    Finding second_opinion(const formula::Statement& statement, int digits);

    /// The most digits that a second opinion can be asked for.
    static constexpr int max_digits = 200;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace ttr::proof
