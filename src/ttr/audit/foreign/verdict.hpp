#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "ttr/audit/foreign/diagnosis.hpp"
#include "ttr/audit/foreign/effects.hpp"

namespace ttr::audit::foreign {

/// How finely to compare.
struct Resolution {
    /// The margin of digits is doubled `refinements` times.
    Resolution(const io::DataFile& file, double allowed, int refinements);

    double tolerance;
    int counted;
    /// Of the certified values. The margin leaves several digits of the error itself.
    int digits;
    long bits;
};

struct Measure {
    /// Completes "the file has 3 values, but ... 4".
    std::string content;
    std::string name;
    /// Set if errors are not relative to the values themselves.
    std::optional<Ball> size{};
    std::function<std::vector<Effect>(const Balls& errors)> effects;
    /// The errors that the best code in double has. Unset if they are those of rounding each value.
    std::function<Balls()> least_errors{};
    /// What to do where doubles do not suffice.
    std::string mend;
};

/// Empty if the resolution is too coarse to tell the error of the results.
std::optional<Report> judge(const io::DataFile& file, const Subject& subject, const Measure& measure,
                            const Resolution& resolution);

}  // namespace ttr::audit::foreign
