#include "ttr/io/text_file.hpp"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <optional>
#include <system_error>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/io/utf8.hpp"

namespace ttr::io {
namespace {

constexpr std::string_view byte_order_mark = "\ufeff";

/// UTF-16 or UTF-32.
struct WideEncoding {
    std::size_t width;
    bool is_big_endian;

    [[nodiscard]] char32_t unit(std::string_view bytes, std::size_t index) const {
        char32_t code = 0;
        for (std::size_t k = 0; k < width; ++k) {
            code = code << 8U | static_cast<unsigned char>(bytes[index * width + (is_big_endian ? k : width - 1 - k)]);
        }
        return code;
    }
};

/// The encoding in which the bytes start with a byte-order mark, or else with an ASCII character.
std::optional<WideEncoding> wide_encoding_of(std::string_view bytes) {
    for (const WideEncoding encoding : {WideEncoding{4, false}, {4, true}, {2, false}, {2, true}}) {
        if (bytes.size() < encoding.width) continue;
        const char32_t first = encoding.unit(bytes, 0);
        if (first == 0xFEFF || (first > 0 && first < 0x80)) return encoding;
    }
    return std::nullopt;
}

/// Empty if the bytes are not well formed.
std::optional<std::string> from_wide(std::string_view bytes, WideEncoding encoding) {
    if (bytes.size() % encoding.width != 0) return std::nullopt;
    const std::size_t units = bytes.size() / encoding.width;
    std::string text;
    for (std::size_t k = 0; k < units; ++k) {
        char32_t code = encoding.unit(bytes, k);
        if (code >= 0xD800 && code <= 0xDFFF) {
            const char32_t low = ++k < units ? encoding.unit(bytes, k) : 0;
            if (code >= 0xDC00 || low < 0xDC00 || low > 0xDFFF) return std::nullopt;
            code = 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
        }
        if (code > 0x10FFFF) return std::nullopt;
        append_utf8(text, code);
    }
    return text;
}

bool is_utf8(std::string_view bytes) {
    while (!bytes.empty()) {
        if (static_cast<unsigned char>(bytes.front()) < 0x80) {
            bytes.remove_prefix(1);
        } else if (!take_utf8(bytes)) {
            return false;
        }
    }
    return true;
}

std::string from_windows_1252(std::string_view bytes) {
    // The bytes 0x80 to 0x9F; every other byte is its own code point.
    constexpr std::u32string_view block = U"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    static_assert(block.size() == 0x20);
    std::string text;
    for (const char c : bytes) {
        const char32_t byte = static_cast<unsigned char>(c);
        append_utf8(text, byte >= 0x80 && byte < 0xA0 ? block[byte - 0x80] : byte);
    }
    return text;
}

/// Empty unless the bytes are text.
std::optional<std::string> decoded(std::string bytes) {
    std::optional<std::string> text;
    if (const auto encoding = wide_encoding_of(bytes)) {
        text = from_wide(bytes, *encoding);
    } else if (bytes.starts_with(byte_order_mark) || is_utf8(bytes)) {
        text = std::move(bytes);
    } else {
        text = from_windows_1252(bytes);
    }
    if (text && text->find('\0') != std::string::npos) return std::nullopt;
    return text;
}

/// Ends each line with "\n". Drops DOS's end-of-file mark, and a byte-order mark before any line, as `cat` leaves it.
void normalise_lines(std::string& text) {
    if (text.ends_with('\x1a')) text.pop_back();
    std::size_t length = 0;
    for (std::size_t k = 0; k < text.size();) {
        const std::string_view rest = std::string_view(text).substr(k);
        if ((length == 0 || text[length - 1] == '\n') && rest.starts_with(byte_order_mark)) {
            k += byte_order_mark.size();
            continue;
        }
        k += rest.starts_with("\r\n") ? 2 : 1;
        text[length++] = rest.front() == '\r' ? '\n' : rest.front();
    }
    text.resize(length);
}

[[noreturn]] void fail_to_read(const std::string& name) {
    const std::string reason = std::generic_category().message(errno);
    throw InputError(
        fmt::format("cannot read {}: {}. Give the path of a text file, or - for standard input.", name, reason));
}

std::string read_all(std::FILE* stream, const std::string& name, std::size_t max_bytes) {
    std::string bytes;
    std::array<char, 1 << 16> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), stream)) {
        if (count > max_bytes - bytes.size()) {
            throw InputError(fmt::format("{} has more than {} bytes. Give a shorter file.", name, max_bytes));
        }
        bytes.append(block.data(), count);
        if (std::feof(stream) != 0) break;  // A terminal would wait for a second Ctrl-D.
    }
    if (std::ferror(stream) != 0) fail_to_read(name);
    return bytes;
}

}  // namespace

std::string name_of_input(const std::string& path) {
    return path == "-" ? "standard input" : "'" + path + "'";
}

std::string read_bytes(const std::string& path, std::size_t max_bytes) {
    const std::string name = name_of_input(path);
    if (path == "-") return read_all(stdin, name, max_bytes);
    const auto close = [](std::FILE* stream) { std::fclose(stream); };
    const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"), close);
    if (!file) fail_to_read(name);
    return read_all(file.get(), name, max_bytes);
}

TextFile TextFile::read(const std::string& path, std::size_t max_bytes) {
    return {name_of_input(path), read_bytes(path, max_bytes)};
}

TextFile::TextFile(std::string name, std::string bytes) : name_(std::move(name)) {
    auto text = decoded(std::move(bytes));
    if (!text) throw InputError(name_ + " is not a text file, or is damaged. Save it as plain text in UTF-8.");
    text_ = *std::move(text);
    normalise_lines(text_);
}

std::string_view trimmed(std::string_view text) {
    constexpr std::array<std::string_view, 6> spaces{" ", "\t", "\f", "\u00a0", "\u2009", "\u202f"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : spaces) {
            if (text.starts_with(space)) text.remove_prefix(space.size());
            if (text.ends_with(space)) text.remove_suffix(space.size());
        }
    }
    return text;
}

}  // namespace ttr::io
