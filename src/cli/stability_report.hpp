#pragma once

#include <string>
#include <vector>

#include "ttr/io/plot.hpp"
#include "ttr/method/region.hpp"

namespace ttr::cli {

struct StabilityReport {
    std::string name;
    int digits;
    method::Analysis analysis;
    /// What the verdicts rest on.
    std::string evidence;
};

std::string stability_text(const StabilityReport& report);
std::string stability_json(const StabilityReport& report);
/// What was left out because the time ran out.
std::vector<std::string> stability_warnings(const StabilityReport& report);
plot::Figure stability_figure(const StabilityReport& report, const method::Region& region);

}  // namespace ttr::cli
