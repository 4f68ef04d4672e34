#include "ttr/io/data/npy_type.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>
#include <string>
#include <system_error>

namespace ttr::io::data {
namespace {

constexpr bool is_big_endian_machine = std::endian::native == std::endian::big;

struct CType {
    /// Its letters and its names in NumPy 1 and 2, with a space on both sides of each.
    std::string_view spellings;
    char kind;
    std::size_t size;
};

constexpr auto c_types = std::to_array<CType>({
    {" ? bool bool_ bool8 ", 'b', 1},
    {" b byte ", 'i', 1},
    {" B ubyte ", 'u', 1},
    {" h short ", 'i', 2},
    {" H ushort ", 'u', 2},
    {" i intc ", 'i', 4},
    {" I uintc ", 'u', 4},
    {" l long ", 'i', sizeof(long)},
    {" L ulong ", 'u', sizeof(long)},
    {" q longlong ", 'i', 8},
    {" Q ulonglong ", 'u', 8},
    {" n p int int_ intp int0 ", 'i', sizeof(std::size_t)},
    {" N P uint uintp uint0 ", 'u', sizeof(std::size_t)},
    {" e half ", 'f', 2},
    {" f single ", 'f', 4},
    {" d double float float_ ", 'f', 8},
    {" g longdouble longfloat ", 'f', sizeof(long double)},
    {" F csingle singlecomplex ", 'c', 8},
    {" D cdouble complex complex_ cfloat ", 'c', 16},
    {" G clongdouble clongfloat longcomplex ", 'c', 2 * sizeof(long double)},
});

bool is_spelled(const CType& type, std::string_view text) {
    if (text.find(' ') == text.npos && type.spellings.find(' ' + std::string(text) + ' ') != text.npos) return true;
    for (const std::string_view name : {"int", "uint", "float", "complex"}) {
        if (name[0] == type.kind && text == std::string(name) + std::to_string(8 * type.size)) return true;
    }
    if (!text.starts_with(type.kind)) return false;
    // NumPy reads the size with strtol.
    text.remove_prefix(std::min(text.find_first_not_of(' ', 1), text.size()));
    if (text.starts_with('+')) text.remove_prefix(1);
    std::size_t size = 0;
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), size);
    return error == std::errc() && stop == text.data() + text.size() && size == type.size;
}

double from_half(std::uint64_t bits) {
    const auto exponent = static_cast<int>(bits >> 10U & 31U);
    const auto fraction = static_cast<double>(bits & 1023U);
    const double special =
        fraction == 0 ? std::numeric_limits<double>::infinity() : std::numeric_limits<double>::quiet_NaN();
    const double finite = exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(1024 + fraction, exponent - 25);
    return std::copysign(exponent == 31 ? special : finite, bits >> 15U != 0 ? -1.0 : 1.0);
}

}  // namespace

std::uint64_t unsigned_of(std::string_view bytes, bool is_big_endian) {
    std::uint64_t bits = 0;
    for (std::size_t k = 0; k < bytes.size(); ++k) {
        bits = bits << 8U | static_cast<unsigned char>(bytes[is_big_endian ? k : bytes.size() - 1 - k]);
    }
    return bits;
}

double NpyType::read(std::string_view bytes) const {
    if (width() > sizeof(double)) {
        std::array<char, sizeof(long double)> own{};
        bytes.copy(own.data(), own.size());
        if (is_big_endian != is_big_endian_machine) std::ranges::reverse(own);
        return static_cast<double>(std::bit_cast<long double>(own));
    }
    const std::uint64_t bits = unsigned_of(bytes.substr(0, width()), is_big_endian);
    if (kind == 'b') return bits != 0 ? 1 : 0;
    if (kind == 'u') return static_cast<double>(bits);
    if (kind == 'i') {
        const std::size_t spare = 64 - 8 * width();
        return static_cast<double>(static_cast<std::int64_t>(bits << spare) >> spare);
    }
    if (width() == 2) return from_half(bits);
    return width() == 8 ? std::bit_cast<double>(bits) : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
}

std::optional<NpyType> parse_npy_type(std::string_view descr) {
    bool is_big_endian = is_big_endian_machine;
    const auto take_order = [&] {
        if (descr.find_first_of("<>=|") != 0) return;
        if (descr[0] == '<' || descr[0] == '>') is_big_endian = descr[0] == '>';
        descr.remove_prefix(1);
    };
    // A list of one field with one element is that element: "f8,", "1f8" and "()f8".
    take_order();
    if (descr.starts_with('1') || descr.starts_with("()")) {
        descr.remove_prefix(descr[0] == '1' ? 1 : 2);
        take_order();
    }
    if (descr.ends_with(',')) descr.remove_suffix(1);
    for (const CType& type : c_types) {
        if (is_spelled(type, descr)) return NpyType{type.kind, type.size, is_big_endian};
    }
    return std::nullopt;
}

}  // namespace ttr::io::data
