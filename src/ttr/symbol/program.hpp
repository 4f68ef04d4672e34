#pragma once

#include <functional>
#include <limits>
#include <vector>

#include "ttr/formula/point.hpp"
#include "ttr/symbol/approximation.hpp"

namespace ttr::symbol {

/// A formula in s or t, compiled for a stack of blocks. It may run on several threads at once.
class Program {
public:
    /// Point k of a block, exactly or to this precision.
    using Locator = std::function<formula::Point(long k, long precision)>;

    /// Throws InputError for a constant that is no double.
    explicit Program(formula::Expression expression);

    /// Replaces the points by the formula's values. Each is as good as that at a point some 256 ulps away, and its
    /// error is at most `most_error`. Where doubles cannot show that, as when the formula cancels or a part of it
    /// leaves their range, the value comes from ball arithmetic. That stops at the first point without one.
    void operator()(Approximation& points, const Locator& locate,
                    double most_error = std::numeric_limits<double>::infinity()) const;

private:
    /// It leaves its result in one slot of the stack, and may read the slot above.
    struct Instruction {
        std::size_t slot;
        std::function<void(Approximation& result, const Approximation& operand)> run;
        /// Then the operand is the variable.
        bool reads_variable = false;
    };

    void compile(const formula::Node& node, std::size_t slot);
    void compile_chain(const formula::Node& node, std::size_t slot);
    void compile_besselk(const formula::Node& node, std::size_t slot);
    template <class Function>
    void emit_unary(std::size_t slot, Function function);

    /// In doubles alone. The result lasts until this thread's next run.
    [[nodiscard]] const Approximation& run(const Approximation& points) const;
    /// A lower bound on |x f'(x)| at each point.
    [[nodiscard]] Block<double> sensitivity(Approximation points, const Approximation& at_points) const;

    formula::Expression expression_;
    std::vector<Instruction> instructions_;
    std::size_t slots_ = 0;
};

}  // namespace ttr::symbol
