#include "cli/files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>

#include "cli/options.hpp"
#include "ttr/error.hpp"
#include "ttr/io/json.hpp"
#include "ttr/io/output.hpp"

namespace ttr::cli {

Option listing_option() {
    return {"--format", "FORMAT", "Of the list of files written: text (default) or json"};
}

void write_files(const Arguments& arguments, const std::string& what, std::vector<std::string> names,
                 const std::function<std::vector<std::string>()>& contents) {
    const std::string format = parse_choice(arguments.text("--format", "text"), "--format", {"text", "json"});
    const std::filesystem::path directory = read_output(arguments);
    if (directory.empty())
        throw InputError("the " + what + " are several files. Name their directory with --output DIR.");
    const io::Output listing;
    const io::OutputDirectory files(directory, names);

    files.write(contents());
    for (std::string& name : names) name = (directory / name).string();
    listing.write(format == "json" ? io::Json::object({{"files", names}}).dump()
                                   : fmt::format("{}\n", fmt::join(names, "\n")));
}

}  // namespace ttr::cli
