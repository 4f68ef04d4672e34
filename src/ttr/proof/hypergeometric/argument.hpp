#pragma once

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/proof/hypergeometric/recurrences.hpp"
#include "ttr/proof/hypergeometric/text.hpp"

namespace ttr::proof::hypergeometric {

/// One attempt on the orders J = offset + step*m, for m from a first value on. With a step of 0 it is about one order.
class Argument {
public:
    Argument(const formula::Statement& statement, long step, const Rational& offset, const Rational& first,
             Certificates& certificates);
    Argument(const Argument&) = delete;
    Argument& operator=(const Argument&) = delete;
    ~Argument() = default;

    /// Shows that the statement holds up to last(), if it holds at as many first values of m as this returns.
    /// Throws Restart for slot::order, Undefined if it is so at the first m, Unjustified or TooExpensive.
    long run();
    /// The two sides of a statement without `for`, if both are rational numbers.
    std::optional<std::pair<Rational, Rational>> sides();

    /// The last m, if there is one.
    [[nodiscard]] std::optional<Rational> last() const;
    [[nodiscard]] std::vector<Step> steps() const;

private:
    /// A step. Most are abandoned, so its text is not written before the end.
    struct Record {
        std::function<Step(const Printer&)> write;
        Printer printer;
        /// The values of the index after `for`.
        std::string scope;
    };

    void settle(const std::optional<Poly>& index, bool varies);
    void record(std::function<Step(const Printer&)> write);
    [[nodiscard]] std::string scope_of_orders() const;

    const formula::Statement& statement_;
    Poly order_;
    Region region_;
    Recurrences recurrences_;
    Printer printer_;
    long initial_values_ = 0;
    std::vector<Record> records_;
};

}  // namespace ttr::proof::hypergeometric
