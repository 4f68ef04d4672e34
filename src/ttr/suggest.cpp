#include "ttr/suggest.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>

namespace ttr {
namespace {

std::string lower_case(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

/// The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`.
std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> two_back(b.size() + 1);
    std::vector<std::size_t> previous(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (std::size_t i = 1; i <= a.size(); ++i) {
        two_back.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            if (swapped) row[j] = std::min(row[j], two_back[j - 2] + 1);
        }
    }
    return row.back();
}

}  // namespace

std::optional<std::string> nearest_name(std::string_view typed, const std::vector<std::string>& names) {
    const std::string word = lower_case(typed);
    std::optional<std::string> nearest;
    std::size_t least = std::string::npos;
    for (const std::string& name : names) {
        const std::string candidate = lower_case(name);
        const std::size_t distance = edit_distance(word, candidate);
        const bool is_part = word.size() >= 3 && candidate.find(word) != std::string::npos;
        const bool is_close = is_part || 2 * distance <= std::max(word.size(), candidate.size());
        if (is_close && distance < least) {
            least = distance;
            nearest = name;
        }
    }
    return nearest;
}

std::string did_you_mean(std::string_view typed, const std::vector<std::string>& names) {
    const auto nearest = nearest_name(typed, names);
    return nearest ? " Did you mean '" + *nearest + "'?" : "";
}

}  // namespace ttr
