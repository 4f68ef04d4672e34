#pragma once

#include <optional>

#include "cli/command.hpp"
#include "ttr/io/output.hpp"
#include "ttr/io/plot.hpp"

namespace ttr::cli {

/// Where --plot goes. Make it before the work starts: it throws InputError for a file that cannot be written.
class PlotFile {
public:
    explicit PlotFile(const Arguments& arguments);

    [[nodiscard]] bool is_wanted() const { return output_.has_value(); }
    /// As SVG or pgfplots, by the extension. Without --plot it does nothing.
    void write(const plot::Figure& figure) const;

private:
    std::optional<io::Output> output_;
    bool is_svg_ = true;
};

}  // namespace ttr::cli
