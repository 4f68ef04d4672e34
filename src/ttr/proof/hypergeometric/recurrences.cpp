#include "ttr/proof/hypergeometric/recurrences.hpp"

#include <algorithm>

#include "ttr/proof/hypergeometric/checker.hpp"
#include "ttr/proof/hypergeometric/search.hpp"

namespace ttr::proof::hypergeometric {

std::optional<Certificate> Certificates::find(const Sum& sum, int variable, long max_order) {
    for (long order = 0; order <= max_order; ++order) {
        const auto known = std::ranges::find_if(entries_, [&](const Entry& entry) {
            return entry.order == order && (order == 0 || entry.variable == variable) && entry.term == sum.term;
        });
        const bool is_known = known != entries_.end();
        std::optional<Certificate> found = is_known ? known->certificate : find_certificate(sum, variable, order);
        if (!is_known) entries_.push_back({sum.term, variable, order, found});
        if (found) return found;
    }
    return std::nullopt;
}

Value Recurrences::closed(const Value& value) {
    const auto closed_sum = [&](const Sum& sum) -> Value {
        const auto certificate = certificates_.find(sum, slot::order, 0);
        if (!certificate) return sum;
        try {
            const Value multiple = telescope(region_, sum, slot::order, *certificate);
            witness_(sum, slot::order, *certificate);
            return multiple * Ratio(1, certificate->coefficients.front());
        } catch (const Unjustified&) {
            return sum;
        }
    };
    Value total;
    for (const Term& term : value.terms()) {
        Value product = term.without_sums();
        for (const Sum& sum : term.sums) product = product * closed_sum(sum);
        total += product;
    }
    return total;
}

std::vector<Poly> Recurrences::recurrence(const Value& value, int variable) {
    constexpr std::size_t max_order = 12;
    Rules rules;
    RelationSearch search;
    for (std::vector<Value> values{value}; values.size() <= max_order + 1;
         values.push_back(advanced(values.back(), variable, rules))) {
        if (const auto coefficients = search.add(values.back())) {
            require_relation(region_, *coefficients, values);
            return *coefficients;
        }
    }
    throw Unjustified("the two sides have no common recurrence of an order up to 12");
}

Value Recurrences::advanced(const Value& value, int variable, Rules& rules) {
    Value total;
    for (const Term& term : value.terms()) {
        Value product = term.without_sums().shifted(variable, 1);
        for (const Sum& sum : term.sums) product = product * advanced_sum(sum, variable, rules);
        total += product;
    }
    return total;
}

Value Recurrences::advanced_sum(const Sum& sum, int variable, Rules& rules) {
    constexpr long max_order = 5;
    if (!sum.uses(variable)) return sum;
    for (const auto& [known, next] : rules) {
        if (known == sum) return next;
    }
    const auto certificate = certificates_.find(sum, variable, max_order);
    if (!certificate) throw Unjustified("Zeilberger's algorithm finds no recurrence of an order up to 5");
    Value highest = telescope(region_, sum, variable, *certificate);
    witness_(sum, variable, *certificate);
    const long order = certificate->order();
    for (long i = 0; i < order; ++i) {
        highest += Value(sum.shifted(variable, i)) * Ratio(-certificate->coefficients[i]);
    }
    highest = highest * Ratio(1, certificate->coefficients.back());
    if (order == 0) {
        Value next = advanced(highest, variable, rules);
        return rules.emplace_back(sum, std::move(next)).second;
    }
    for (long i = order - 1; i >= 0; --i) {
        rules.emplace_back(sum.shifted(variable, i), i == order - 1 ? highest : Value(sum.shifted(variable, i + 1)));
    }
    return rules.back().second;
}

}  // namespace ttr::proof::hypergeometric
