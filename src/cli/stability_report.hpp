#pragma once

#include <string>

#include "ttr/io/plot.hpp"
#include "ttr/method/region.hpp"
#include "verify/method_report.hpp"

namespace ttr::cli {

std::string stability_text(const verify::MethodReport& report);
std::string stability_json(const verify::MethodReport& report);
plot::Figure stability_figure(const verify::MethodReport& report, const method::Region& region);

}  // namespace ttr::cli
