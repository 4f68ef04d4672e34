#include "cli/plot_file.hpp"

#include <fmt/format.h>

#include <cctype>
#include <filesystem>

#include "cli/options.hpp"
#include "ttr/error.hpp"

namespace ttr::cli {

PlotFile::PlotFile(const Arguments& arguments) {
    if (!arguments.has("--plot")) return;
    const std::filesystem::path path = arguments.text("--plot");
    std::string extension = path.extension();
    for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    if (extension != ".svg" && extension != ".tex") {
        throw InputError(fmt::format("--plot writes a file ending in .svg or .tex, not '{}'.", path.string()));
    }
    std::error_code unknown;
    const auto resolved = [&](const std::filesystem::path& name) {
        return std::filesystem::weakly_canonical(std::filesystem::absolute(name, unknown), unknown);
    };
    if (resolved(path) == resolved(read_output(arguments)) && !unknown) {
        throw InputError("--plot and --output name the same file. Change one.");
    }
    is_svg_ = extension == ".svg";
    output_.emplace(path);
}

void PlotFile::write(const plot::Figure& figure) const {
    if (output_) output_->write(is_svg_ ? plot::svg(figure) : plot::pgfplots(figure));
}

}  // namespace ttr::cli
