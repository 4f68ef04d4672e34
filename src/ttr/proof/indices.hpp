#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::proof {

/// The values of J and of the enclosing sums' indices while one statement is evaluated.
class Indices {
public:
    explicit Indices(long order) : order_(order) {}

    /// Starts a new statement.
    void clear();

    /// Gives the index one value, until the next statement.
    void fix(const formula::Index& index, long value) { stack_.push_back({index.id, index.name, value}); }

    /// Calls body() for each value of the index. If that returns false or throws, the index keeps its value.
    template <class Body>
    void loop(const formula::Index& index, long first, long last, const Body& body) {
        if (last < first) return;
        spend(static_cast<double>(last) - static_cast<double>(first) + 1);
        for (stack_.push_back({index.id, index.name, first});; ++stack_.back().value) {
            TimeLimit::poll();
            if (!body()) return;
            if (stack_.back().value == last) break;
        }
        stack_.pop_back();
    }

    /// Throws TooExpensive once a statement has had too many terms.
    void spend(double terms);

    long operator[](long id) const;
    /// Empty unless the node is integer arithmetic that fits a machine word.
    [[nodiscard]] std::optional<long> small_integer(const formula::Node& node) const;
    [[nodiscard]] bool varies_with_innermost(const formula::Node& node) const;
    [[nodiscard]] std::vector<long> values_for(const formula::Node& node) const;
    /// Such as "k = 3, j = 0".
    [[nodiscard]] std::string describe() const;

private:
    struct Entry {
        long id;
        std::string name;
        long value;
    };

    long order_;
    std::vector<Entry> stack_;
    double terms_ = 0;
};

}  // namespace ttr::proof
