#include "ttr/io/utf8.hpp"

#include <array>
#include <bit>

namespace ttr::io {

std::optional<char32_t> take_utf8(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    if (lead < 0x80) return lead;
    const auto following = static_cast<std::size_t>(std::countl_one(lead) - 1);
    if (following == 0 || following > 3 || following > text.size()) return std::nullopt;
    char32_t code = lead & (0x3FU >> following);
    for (const char c : text.substr(0, following)) {
        const auto byte = static_cast<unsigned char>(c);
        if ((byte & 0xC0U) != 0x80) return std::nullopt;
        code = code << 6U | (byte & 0x3FU);
    }
    text.remove_prefix(following);
    constexpr std::array<char32_t, 3> least{0x80, 0x800, 0x10000};
    const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    if (code < least.at(following - 1) || code > 0x10FFFF || is_surrogate) return std::nullopt;
    return code;
}

void append_utf8(std::string& text, char32_t code) {
    constexpr std::array<char32_t, 4> lead{0, 0xC0, 0xE0, 0xF0};
    unsigned following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(lead.at(following) | code >> (6 * following));
    while (following-- > 0) text += static_cast<char>(0x80U | (code >> (6 * following) & 0x3FU));
}

}  // namespace ttr::io
