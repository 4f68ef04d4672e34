#include "ttr/proof/indices.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ttr::proof {

using formula::Kind;
using formula::Node;

void Indices::clear() {
    stack_.clear();
    terms_ = 0;
}

void Indices::spend(double terms) {
    constexpr double max_terms = 2e7;
    if ((terms_ += terms) > max_terms) throw TooExpensive("the sums have more than 20 million terms");
}

long Indices::operator[](long id) const {
    const auto found = std::ranges::find(stack_, id, &Entry::id);
    if (found == stack_.end()) throw std::logic_error("an index was used outside its sum");
    return found->value;
}

std::optional<long> Indices::small_integer(const Node& node) const {
    if (!node.is_integer) return std::nullopt;
    if (node.kind == Kind::number) return node.number.to_long();
    if (node.kind == Kind::name) return node.is(formula::Name::J) ? order_ : order_ + 1;
    if (node.kind == Kind::index) return (*this)[node.index.id];
    long result = node.kind == Kind::terms ? 0 : 1;
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        const auto operand = small_integer(node[k]);
        if (!operand) return std::nullopt;
        const bool overflows = node.kind == Kind::factors ? __builtin_mul_overflow(result, *operand, &result)
                               : node.inverted[k]         ? __builtin_sub_overflow(result, *operand, &result)
                                                          : __builtin_add_overflow(result, *operand, &result);
        if (overflows) return std::nullopt;
    }
    return result;
}

bool Indices::varies_with_innermost(const Node& node) const {
    return !stack_.empty() && std::ranges::binary_search(node.free_indices, stack_.back().id);
}

std::vector<long> Indices::values_for(const Node& node) const {
    std::vector<long> values;
    values.reserve(node.free_indices.size());
    for (const long id : node.free_indices) values.push_back((*this)[id]);
    return values;
}

std::string Indices::describe() const {
    std::string text;
    for (const Entry& entry : stack_)
        text += fmt::format("{}{} = {}", text.empty() ? "" : ", ", entry.name, entry.value);
    return text;
}

}  // namespace ttr::proof
