#include "ttr/io/text_file.hpp"

#include <doctest/doctest.h>

#include <vector>

#include "ttr/error.hpp"
#include "ttr/io/utf8.hpp"

namespace ttr::io {
namespace {

using namespace std::string_literals;

std::string text_of(const std::string& bytes) {
    return TextFile("sample", bytes).text();
}

/// The compiler has done the encoding; this only lays the units out.
template <class Unit>
std::string bytes_of(const std::basic_string<Unit>& units, bool is_big_endian) {
    std::string bytes;
    for (const char32_t unit : units) {
        for (std::size_t k = 0; k < sizeof(Unit); ++k) {
            bytes += static_cast<char>(unit >> (8 * (is_big_endian ? sizeof(Unit) - 1 - k : k)));
        }
    }
    return bytes;
}

TEST_CASE("each Unicode encoding gives the same text, with or without its mark") {
    const std::string text = "1 × π − 𝑥\n2";
    CHECK(text_of(text) == text);
    CHECK(text_of("\ufeff" + text) == text);
    for (const bool is_big_endian : {false, true}) {
        CHECK(text_of(bytes_of(u"1 × π − 𝑥\r\n2"s, is_big_endian)) == text);
        CHECK(text_of(bytes_of(u"\ufeff1 × π − 𝑥\r\n2"s, is_big_endian)) == text);
        CHECK(text_of(bytes_of(U"1 × π − 𝑥\r\n2"s, is_big_endian)) == text);
        CHECK(text_of(bytes_of(U"\ufeff1 × π − 𝑥\r\n2"s, is_big_endian)) == text);
    }
}

TEST_CASE("every character survives UTF-8") {
    for (char32_t code = 0; code <= 0x10FFFF; code = code == 0xD7FF ? 0xE000 : code + 1) {
        std::string bytes;
        append_utf8(bytes, code);
        std::string_view rest = bytes;
        if (take_utf8(rest) != code || !rest.empty()) FAIL("lost: ", static_cast<unsigned>(code));
    }
}

TEST_CASE("text that is not UTF-8 is Windows-1252") {
    CHECK(text_of("Fej\xe9r \x96 2\xd7y \x80\x9f") == "Fejér – 2×y €Ÿ");
}

TEST_CASE("lines have the numbers that an editor shows") {
    std::vector<std::string> lines;
    TextFile("sample", "a\r\n\r\nb\rc\n\ufeffd\n\x1a").for_each_line([&](std::size_t number, std::string_view line) {
        lines.push_back(std::to_string(number).append(line));
    });
    CHECK(lines == std::vector<std::string>{"1a", "2", "3b", "4c", "5d"});
    CHECK(text_of("").empty());
    CHECK(text_of("\xff\xfe").empty());
}

TEST_CASE("binary and damaged files are refused") {
    for (const std::string& bytes : {"PK\3\4\0\0"s,
                                     "\xff\xfe"
                                     "1\0"
                                     "2"s,
                                     "\xff\xfe"
                                     "1\0\0\xd8"s,
                                     "\0\0\0\0"s}) {
        CHECK_THROWS_AS(text_of(bytes), InputError);
    }
}

TEST_CASE("a missing file, a directory and an endless file are refused") {
    for (const char* path : {"/no/such/file", "/", "", "/dev/zero"}) {
        CHECK_THROWS_AS(TextFile::read(path, 1000), InputError);
    }
}

TEST_CASE("trimming leaves the inside alone") {
    CHECK(trimmed(" \t\u00a0 a \u00a0b\u202f ") == "a \u00a0b");
    CHECK(trimmed(" \t ").empty());
    CHECK(trimmed("à") == "à");
}

}  // namespace
}  // namespace ttr::io
