#include "ttr/formal/sources.hpp"

#include <algorithm>
#include <sstream>
#include <string_view>

namespace ttr::formal {

std::string module_of(const std::string& path) {
    std::string name = "TTR." + path.substr(0, path.rfind('.'));
    std::ranges::replace(name, '/', '.');
    return name;
}

std::set<std::string> required_by(const std::string& path, const Sources& sources) {
    std::set<std::string> required;
    std::istringstream words(sources.at(path));
    std::string word;
    std::string previous;
    for (bool is_listing = false; words >> word; previous = word) {
        if (!is_listing) {
            is_listing = previous == "TTR" && word == "Require";
            continue;
        }
        is_listing = !word.ends_with('.');
        const std::string ending = '.' + word.substr(0, word.size() - (is_listing ? 0 : 1));
        for (const auto& [other, text] : sources) {
            if (module_of(other).ends_with(ending)) required.insert(other);
        }
    }
    return required;
}

std::map<std::string, std::string> theorems_in(const Sources& sources) {
    constexpr std::string_view keyword = "Theorem ";
    std::map<std::string, std::string> files;
    for (const auto& [path, text] : sources) {
        std::istringstream lines(text);
        for (std::string line; std::getline(lines, line);) {
            if (!line.starts_with(keyword)) continue;
            line.erase(0, keyword.size());
            files.emplace(line.substr(0, line.find_first_of(" :")), path);
        }
    }
    return files;
}

}  // namespace ttr::formal
