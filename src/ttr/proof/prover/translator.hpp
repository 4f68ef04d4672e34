#pragma once

#include <set>
#include <utility>

#include "ttr/formula/expression.hpp"
#include "ttr/proof/prover/lemma.hpp"
#include "ttr/proof/prover/value.hpp"

namespace ttr::proof::symbolic {

/// Turns formulas into values over a cell. It throws Undefined only for what is undefined at every order of the cell.
class Translator {
public:
    /// The values of the enclosing indices, by id.
    using Scope = std::map<long, Value>;

    /// The formulas are read at the cell's orders less `lag`.
    Translator(Cell& cell, std::set<Lemma>& lemmas, long lag = 0) : cell_(cell), lemmas_(lemmas), n_(cell.n() - lag) {}

    /// From now on, the text of this node, which has no free index, stands for the value.
    void assume(const formula::Node& node, Value value) { by_text_.emplace(node.span.text(), std::move(value)); }

    Value value(const formula::Node& node, const Scope& scope);
    Poly integer(const formula::Node& node, const Scope& scope);

    /// If one node is unsupported or too expensive the others are still translated: they may show an order to be
    /// undefined.
    std::vector<Value> values(const std::vector<formula::Expression>& nodes, const Scope& scope,
                              const std::vector<bool>& reciprocals = {});

private:
    Value translate(const formula::Node& node, const Scope& scope);
    Value named(formula::Name name);
    [[nodiscard]] Value reciprocal(const formula::Node& node, const Value& value) const;
    [[nodiscard]] Value raised(const formula::Node& node, const Value& base, const Value& exponent) const;
    Value call(const formula::Node& node, const Scope& scope);
    Value quotient(const formula::Node& node, const formula::Quotient& parts, const Scope& scope);
    Value factorial(const formula::Node& node, const Scope& scope);
    Value binomial_of(const formula::Node& node, const Scope& scope);
    Value coefficient(const formula::Node& node, const Scope& scope);

    Cell& cell_;
    std::set<Lemma>& lemmas_;
    Poly n_;
    /// Of the nodes without indices, which a split of an index would otherwise translate again.
    std::map<std::string, Value, std::less<>> by_text_;
};

}  // namespace ttr::proof::symbolic
