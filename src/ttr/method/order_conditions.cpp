#include "ttr/method/order_conditions.hpp"

#include <vector>

namespace ttr::method {
namespace {

struct Tree {
    std::string brackets = "[]";
    Polynomial Phi = 1;
    Rational gamma = 1;
    /// Trees are numbered as they are made. Children come in the order of their numbers, so no tree is made twice.
    long number = 0;
    long last_child = 0;
};

/// Entry n holds the trees of n + 1 vertices.
using Forest = std::vector<std::vector<Tree>>;

/// Each tree of the next size is a smaller one with one more child at its root.
std::vector<Tree> next_trees(const Forest& forest, const ExactTableau& tableau) {
    const long vertices = std::ssize(forest) + 1;
    long number = forest.back().back().number;
    std::vector<Tree> trees;
    for (long in_child = 1; in_child < vertices; ++in_child) {
        const long in_stem = vertices - in_child;
        for (const Tree& child : forest[in_child - 1]) {
            const Polynomial factor = tableau.A(child.Phi);
            for (const Tree& stem : forest[in_stem - 1]) {
                if (stem.last_child > child.number) continue;
                trees.push_back({.brackets = stem.brackets.substr(0, stem.brackets.size() - 1) + child.brackets + "]",
                                 .Phi = tableau.product(stem.Phi, factor),
                                 .gamma = stem.gamma * child.gamma * Rational(vertices, in_stem),
                                 .number = ++number,
                                 .last_child = child.number});
            }
        }
    }
    return trees;
}

}  // namespace

OrderConditions order_conditions(const ExactTableau& tableau) {
    // This ends, since no method of m stages has an order above 2m.
    OrderConditions result;
    for (Forest forest{{Tree()}};; forest.push_back(next_trees(forest, tableau))) {
        for (const Tree& tree : forest.back()) {
            result.failing_tree = tree.brackets;
            result.found = tableau.b(tree.Phi).coefficient(0);
            result.wanted = 1 / tree.gamma;
            if (result.found != result.wanted) return result;
        }
        ++result.order;
        result.trees += std::ssize(forest.back());
    }
}

int stage_order(const ExactTableau& tableau) {
    const Polynomial c = tableau.A(1);
    Polynomial power = 1;
    for (int k = 1;; ++k) {
        const Polynomial next = tableau.product(power, c);
        if (k * tableau.A(power) != next || k * tableau.b(power) != 1) return k - 1;
        power = next;
    }
}

}  // namespace ttr::method
