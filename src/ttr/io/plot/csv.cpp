#include <fmt/format.h>

#include <cmath>

#include "ttr/io/escape.hpp"
#include "ttr/io/plot.hpp"

namespace ttr::plot {

std::string csv(const Figure& figure, int significant_digits) {
    std::string result = "panel,curve,x,y\n";
    for (std::size_t index = 0; index < figure.panels.size(); ++index) {
        for (const Curve& curve : figure.panels[index].curves) {
            const std::string name = io::escape_csv(curve.name.plain);
            for (std::size_t k = 0; k < curve.x.size(); ++k) {
                if (!std::isfinite(curve.x[k]) || !std::isfinite(curve.y.at(k))) continue;
                result += fmt::format("{0},{1},{2:.{4}g},{3:.{4}g}\n", index + 1, name, curve.x[k], curve.y[k],
                                      significant_digits);
            }
        }
    }
    return result;
}

}  // namespace ttr::plot
