#pragma once

#include <string>
#include <utility>

namespace ttr::proof {

/// How strong a verdict is, from the weakest to the strongest.
enum class Evidence { numeric, enclosed, exact, proved };

/// How many digits of an inexact value a finding shows.
inline constexpr long shown_digits = 25;

/// What one check found at one order.
struct Finding {
    enum class Kind {
        holds,
        fails,      ///< certainly false
        undefined,  ///< as for a division by zero
        undecided,  ///< never a pass, and never a refutation either
    };

    Kind kind = Kind::holds;
    /// The case that went wrong, such as "k = 3", or why there is no answer.
    std::string detail;
    std::string left;
    std::string right;
    /// Left minus right, which shows an error that is too small to see in the two sides.
    std::string difference;

    [[nodiscard]] bool holds() const { return kind == Kind::holds; }

    static Finding failure(std::string detail, std::string left, std::string right, std::string difference = "") {
        return {Kind::fails, std::move(detail), std::move(left), std::move(right), std::move(difference)};
    }
    static Finding undefined(std::string why) { return {Kind::undefined, std::move(why), "", "", ""}; }
    static Finding undecided(std::string why) { return {Kind::undecided, std::move(why), "", "", ""}; }
};

}  // namespace ttr::proof
