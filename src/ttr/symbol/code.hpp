#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/symbol/approximation.hpp"

namespace ttr::symbol {

/// Instructions for a stack of blocks, which leave their result in slot 0. They may run on several threads at once.
class Code {
public:
    using Operation = std::function<void(Approximation& result, const Approximation& operand)>;

    /// Each of these appends instructions that leave a value in the slot, and spoil only the slots above it.
    /// Throws InputError for a constant that is no double.
    void compile(const formula::Node& node, std::size_t slot);
    /// For a call or a power to a constant, whose last argument or base is in the slot.
    void finish(const formula::Node& node, std::size_t slot);
    void load(std::complex<double> constant, double relative_error, std::size_t slot);
    void combine(std::size_t slot, std::size_t operand, Operation operation);
    template <class Function>
    void apply(std::size_t slot, const Function& function) {
        combine(slot, slot, [function](Approximation& z, const Approximation&) { function(z); });
    }

    /// The result lasts until this thread's next run of any code.
    [[nodiscard]] const Approximation& run(const Approximation& points) const;

private:
    struct Instruction {
        std::size_t slot;
        /// Empty for the variable.
        std::optional<std::size_t> operand;
        Operation run;
    };

    void compile_chain(const formula::Node& node, std::size_t slot);
    void finish_bessel(const formula::Node& node, std::size_t slot);

    std::vector<Instruction> instructions_;
    std::size_t slots_ = 0;
};

}  // namespace ttr::symbol
