#include "ttr/tables/figures.hpp"

#include "cli/commands.hpp"
#include "cli/files.hpp"

namespace ttr::cli {
namespace {

int run_figures(const Arguments& arguments) {
    write_files(arguments, "figures", figures::file_names(), figures::file_contents);
    return exit_yes;
}

}  // namespace

Command figures_command() {
    return {.name = "figures",
            .summary = "Draw the paper's four figures, each as SVG, pgfplots and CSV",
            .example = "ttr figures --output my-figures",
            .options = {{"--output", "DIR", "The directory for the files (required); it is made if need be"},
                        listing_option()},
            .run = run_figures};
}

}  // namespace ttr::cli
