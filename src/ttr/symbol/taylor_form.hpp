#pragma once

#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/symbol/box.hpp"

namespace ttr::symbol {

/// A formula in t with its derivatives, which are formed as they are needed. So it is for one thread.
class TaylorForm {
public:
    explicit TaylorForm(formula::Expression data);

    /// A box without zero that holds the values on this one, or else the whole plane. Beside a multiple zero, where
    /// the terms of a sum cancel, it succeeds on boxes that are a fixed share of the distance.
    [[nodiscard]] Box apart_from_zero(const Box& t);
    /// The derivative that has a simple zero in the short interval, or else the formula itself.
    [[nodiscard]] const formula::Node& with_simple_zero(Interval t);

private:
    /// Null if it has no formula of a moderate size.
    const formula::Node* derivative(std::size_t order);

    std::vector<formula::Expression> derivatives_;
    bool has_switch_;
};

}  // namespace ttr::symbol
