#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ttr::io {

/// Removes the first character from UTF-8 text that is not empty. Empty for malformed bytes, which are removed too.
std::optional<char32_t> take_utf8(std::string_view& text);

void append_utf8(std::string& text, char32_t code);

}  // namespace ttr::io
