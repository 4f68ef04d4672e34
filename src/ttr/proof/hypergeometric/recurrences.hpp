#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "ttr/proof/hypergeometric/certificate.hpp"
#include "ttr/proof/hypergeometric/region.hpp"

namespace ttr::proof::hypergeometric {

/// Remembers what the search has found, since an argument starts again for each piece.
class Certificates {
public:
    /// Of the lowest order up to the given one.
    std::optional<Certificate> find(const Sum& sum, int variable, long max_order);

private:
    struct Entry {
        Term term;
        int variable;
        long order;
        std::optional<Certificate> certificate;
    };

    std::deque<Entry> entries_;
};

/// Takes what the search finds to the checker, and draws the conclusions. Values must be regular in the region.
class Recurrences {
public:
    /// Is told each certificate that passed.
    using Witness = std::function<void(const Sum& sum, int variable, const Certificate& certificate)>;

    Recurrences(Region& region, Certificates& certificates, Witness witness)
        : region_(region), certificates_(certificates), witness_(std::move(witness)) {}

    /// The same value, with the sums closed that Gosper's algorithm can close.
    Value closed(const Value& value);

    /// a_0 to a_r with a_0 D(m) + ... + a_r D(m+r) = 0 wherever m..m+r are in the region, and with no zero of a_r in
    /// it.
    std::vector<Poly> recurrence(const Value& value, int variable);

private:
    /// A sum, and its value at the next m.
    using Rules = std::vector<std::pair<Sum, Value>>;

    /// The value at the next m. If the sums in it keep coming back, a relation between the values follows.
    Value advanced(const Value& value, int variable, Rules& rules);
    Value advanced_sum(const Sum& sum, int variable, Rules& rules);

    Region& region_;
    Certificates& certificates_;
    Witness witness_;
};

}  // namespace ttr::proof::hypergeometric
