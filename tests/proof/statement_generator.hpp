#pragma once

#include <initializer_list>
#include <random>
#include <string>
#include <vector>

namespace ttr::proof {

/// Random statements in the prover's class. A seed gives the same ones with every compiler.
class StatementGenerator {
public:
    /// `left` and `right` are equal by construction, except at orders where a sum is reversed or a divisor vanishes.
    struct Equation {
        std::string range;
        std::string left;
        std::string right;

        [[nodiscard]] std::string text() const { return range + left + " = " + right; }
    };

    explicit StatementGenerator(unsigned seed) : random_(seed) {}

    Equation identity();
    /// An identity with a slip in it, which may be harmless, or may show at a few orders only.
    std::string near_miss();
    std::string inequality();
    /// A sum or a product over about a period of its term, or half of one. The term may have poles and zeros there.
    /// It has {0} for t.
    std::string periodic();

    /// From 0 to count - 1.
    unsigned below(std::size_t count) { return static_cast<unsigned>(random_() % count); }

private:
    std::string pick(std::initializer_list<const char*> choices);
    /// Replaces each of the marks @ (an integer from -3 to 3), # (1 to 3) and $ (2 to 30) by a fresh number.
    std::string fill(const std::string& pattern);
    /// A formula in K that has a closed form when summed.
    std::string summand();
    Equation telescope();
    Equation rearrangement();
    Equation classic();
    /// One that rests on residues, a product over roots of unity, induction, a floor or a root.
    Equation from_tables();
    Equation one_of(const std::vector<Equation>& known);

    std::mt19937 random_;
};

}  // namespace ttr::proof
