#pragma once

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "ttr/proof/hypergeometric/certificate.hpp"
#include "ttr/proof/hypergeometric/step.hpp"
#include "ttr/proof/hypergeometric/value.hpp"

namespace ttr::proof::hypergeometric {

/// Writes values in the formula language.
class Printer {
public:
    Printer();

    void name(int slot, std::string name) { names_.at(slot) = std::move(name); }
    [[nodiscard]] const std::string& name(int slot) const { return names_.at(slot); }
    void name_roots(const std::vector<Poly>& squares);

    [[nodiscard]] std::string text(const Poly& value) const;
    /// Both leave the scope empty.
    [[nodiscard]] Step step(const Sum& sum, int variable, const Certificate& certificate) const;
    [[nodiscard]] Step induction(int variable, const std::vector<Poly>& coefficients) const;

private:
    class Product;

    [[nodiscard]] Product factors(const Term& term) const;
    [[nodiscard]] Product factors(const Ratio& ratio) const;
    [[nodiscard]] std::string text(const Sum& sum, const std::string& term) const;
    [[nodiscard]] Printer inside(const Sum& sum) const;
    /// Such as "(J+1)*F(J+1) - 2*F(J)".
    [[nodiscard]] std::string combination(char function, int variable, const std::vector<Poly>& coefficients) const;

    std::array<std::string, Poly::variable_count> names_;
};

}  // namespace ttr::proof::hypergeometric
