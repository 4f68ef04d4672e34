#pragma once

#include <functional>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/symbol/underflow.hpp"
#include "ttr/symbol/values.hpp"

namespace ttr::symbol {

/// A formula in s or t, compiled for a stack of blocks. It may run on several threads at once.
class Program {
public:
    /// Throws InputError for a constant that is no double.
    explicit Program(formula::Expression expression);

    /// Replaces the points by the formula's values. Where only a part of the formula leaves the range of doubles, as
    /// in exp(s)*besselk(0, s), the value comes from ball arithmetic. That stops at the first point without one.
    void operator()(Values& points) const;

private:
    /// It leaves its result in one slot of the stack, and may read the slot above.
    struct Instruction {
        std::size_t slot;
        Propagation propagation;
        std::function<void(Values& result, const Values& operand)> run;
        /// Then the operand is the variable.
        bool reads_variable = false;
    };

    void compile(const formula::Node& node, std::size_t slot);
    void compile_chain(const formula::Node& node, std::size_t slot);
    void compile_call(const formula::Node& node, std::size_t slot);
    void compile_besselk(const formula::Node& node, std::size_t slot);
    template <class Function>
    void emit_unary(std::size_t slot, Propagation propagation, Function function);

    formula::Expression expression_;
    std::vector<Instruction> instructions_;
    std::size_t slots_ = 0;
};

}  // namespace ttr::symbol
