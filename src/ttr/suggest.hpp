#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ttr {

/// The name that `typed` most likely stands for, unless none is close. Ties go to the earlier name.
std::optional<std::string> nearest_name(std::string_view typed, const std::vector<std::string>& names);

/// " Did you mean 'NAME'?", to append to a message, or "" if no name is close.
std::string did_you_mean(std::string_view typed, const std::vector<std::string>& names);

}  // namespace ttr
