#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "ttr/proof/hypergeometric/certificate.hpp"
#include "ttr/proof/hypergeometric/value.hpp"

/// Finds certificates and recurrences, formally. No proof rests on it: the checker has the last word.
namespace ttr::proof::hypergeometric {

/// Zeilberger's algorithm for a recurrence in the variable of at most this order. For the order 0 it is Gosper's.
/// Sums inside the term are left out of account.
std::optional<Certificate> find_certificate(const Sum& sum, int variable, long order);

/// Gaussian elimination over the rational functions, one vector at a time.
class Elimination {
public:
    /// If the vector depends on the earlier ones: weights for all so far that combine them to zero. The last is 1.
    std::optional<std::vector<Ratio>> add(std::vector<Ratio> vector);

private:
    struct Row {
        /// The last is 1, and no other row has as many.
        std::vector<Ratio> entries;
        std::vector<Ratio> weights;
    };

    std::vector<Row> rows_;
    std::size_t count_ = 0;
};

/// Looks for a linear relation in a sequence of values.
class RelationSearch {
public:
    /// Polynomials that combine the values so far to zero, if there are such.
    std::optional<std::vector<Poly>> add(const Value& value);

private:
    std::vector<Term> forms_;
    Elimination elimination_;
};

}  // namespace ttr::proof::hypergeometric
