#pragma once

#include <functional>
#include <limits>
#include <mutex>
#include <optional>
#include <vector>

#include "ttr/formula/point.hpp"
#include "ttr/symbol/approximation.hpp"
#include "ttr/symbol/code.hpp"

namespace ttr::symbol {

/// A formula in s or t, compiled for a stack of blocks. It may run on several threads at once.
class Program {
public:
    /// Point k of a block, exactly or to this precision.
    using Locator = std::function<formula::Point(long k, long precision)>;

    /// Throws InputError for a constant that is no double.
    explicit Program(formula::Expression expression);

    /// Replaces the points by the formula's values. Each is as good as that at a point some 256 ulps away, and its
    /// error is at most `most_error`. Where doubles cannot show that, as when the formula cancels or a part of it
    /// leaves their range, the value comes from ball arithmetic. That stops at the first point without one.
    void operator()(Approximation& points, const Locator& locate,
                    double most_error = std::numeric_limits<double>::infinity()) const;

private:
    /// For a symbol, the same without cancellation. Few need them, so they are compiled on first use.
    [[nodiscard]] const std::vector<Code>& rewritten_codes() const;

    formula::Expression expression_;
    /// The formula as it is written, and with its exponential factors balanced, in the order in which they are tried.
    Code first_;
    std::optional<Code> second_;
    mutable std::once_flag is_rewritten_;
    mutable std::vector<Code> rewritten_;
};

}  // namespace ttr::symbol
