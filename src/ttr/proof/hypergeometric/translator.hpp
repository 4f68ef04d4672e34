#pragma once

#include <map>
#include <utility>

#include "ttr/formula/expression.hpp"
#include "ttr/proof/hypergeometric/recurrences.hpp"
#include "ttr/proof/hypergeometric/text.hpp"

namespace ttr::proof::hypergeometric {

/// Whether the node itself has a notation that the translator knows.
bool is_translatable(const formula::Node& node);

/// Turns a formula into a value that is regular and right all over the region, so the formula is defined there.
/// Throws Undefined if it is defined nowhere in the region, and Unjustified if it cannot tell.
class Translator {
public:
    /// The printer is told the names of the variables.
    Translator(Poly order, Region& region, Recurrences& recurrences, Printer& printer)
        : order_(std::move(order)), region_(region), recurrences_(recurrences), printer_(printer) {}

    void bind(const formula::Index& index, const Poly& value) { indices_.insert_or_assign(index.id, value); }
    Value value(const formula::Node& node);
    Poly integer(const formula::Node& node);

private:
    using Node = formula::Node;

    [[nodiscard]] Ratio named(const Node& node) const;
    Ratio ratio(const Node& node);
    Poly polynomial(const Node& node);
    Value divisor(const Node& node);
    Value power_of(const Node& node);
    Value root_of(const Node& node, const Value& square);
    Value call(const Node& node);
    Value loop(const Node& node);

    Poly order_;
    Region& region_;
    Recurrences& recurrences_;
    Printer& printer_;
    std::map<long, Poly> indices_;
    /// Whether the index of an enclosing sum varies.
    bool is_in_sum_ = false;
};

}  // namespace ttr::proof::hypergeometric
