#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "ttr/error.hpp"
#include "ttr/io/data/npy_type.hpp"
#include "ttr/io/data/table.hpp"

namespace ttr::io::data {
namespace {

constexpr std::string_view magic = "\x93NUMPY";

[[noreturn]] void refuse_damaged(const std::string& name, std::string_view fault) {
    throw InputError(fmt::format("{} is a damaged .npy file: {}. Write it again with numpy.save.", name, fault));
}

/// The header is a Python dict. Returns all that follows the key.
std::string_view entry(const std::string& name, std::string_view header, std::string_view key) {
    const std::size_t start = header.find_first_not_of(": ", header.find(':', header.find(key)));
    if (start == header.npos) refuse_damaged(name, fmt::format("its header has no {}", key));
    return header.substr(start);
}

NpyType type_of(const std::string& name, std::string_view descr) {
    const bool has_fields = descr.starts_with('[');
    const std::string_view code = descr.substr(1, descr.find(descr.front(), 1) - 1);
    if (const auto type = parse_npy_type(code)) return *type;
    if (has_fields)
        throw InputError(name + " holds a structured array. Save numpy.column_stack of its fields instead.");
    throw InputError(fmt::format("{} holds an array of type {}, which ttr does not read. Save array.astype(float).",
                                 name, in_quotes(code)));
}

std::vector<std::size_t> shape_of(const std::string& name, std::string_view tuple) {
    if (!tuple.starts_with('(')) refuse_damaged(name, "its shape cannot be read");
    std::vector<std::size_t> shape;
    for (tuple.remove_prefix(1);;) {
        tuple.remove_prefix(std::min(tuple.find_first_not_of(", L"), tuple.size()));  // Python 2 wrote (3L, 2L).
        if (tuple.starts_with(')')) return shape;
        const auto [stop, error] = std::from_chars(tuple.data(), tuple.data() + tuple.size(), shape.emplace_back());
        if (error != std::errc()) refuse_damaged(name, "its shape cannot be read");
        tuple.remove_prefix(static_cast<std::size_t>(stop - tuple.data()));
    }
}

/// Leaves only the numbers in `bytes`.
std::string_view take_header(const std::string& name, std::string_view& bytes) {
    if (bytes.size() < 12) refuse_damaged(name, "it ends in its header");
    const int version = static_cast<unsigned char>(bytes[magic.size()]);
    if (version < 1 || version > 3) refuse_damaged(name, fmt::format("its version is {}, not 1, 2 or 3", version));
    const std::size_t length_width = version == 1 ? 2 : 4;
    const std::size_t length = unsigned_of(bytes.substr(8, length_width), false);
    bytes.remove_prefix(8 + length_width);
    if (length > bytes.size()) refuse_damaged(name, "it ends in its header");
    const std::string_view header = bytes.substr(0, length);
    bytes.remove_prefix(length);
    return header;
}

}  // namespace

bool is_npy(std::string_view bytes) {
    return bytes.starts_with(magic);
}

Table npy_table(const std::string& name, std::string_view bytes) {
    const std::string_view header = take_header(name, bytes);
    const NpyType type = type_of(name, entry(name, header, "descr"));
    const std::string_view order = entry(name, header, "fortran_order");
    const bool is_fortran = order.starts_with("True");
    if (!is_fortran && !order.starts_with("False")) refuse_damaged(name, "its order cannot be read");
    const std::vector<std::size_t> shape = shape_of(name, entry(name, header, "shape"));
    if (shape.size() > 2) {
        throw InputError(fmt::format("{} holds an array of {} dimensions. Save one of 1 or 2.", name, shape.size()));
    }

    Table table;
    table.name = name;
    const std::size_t rows = table.rows = shape.empty() ? 1 : shape[0];
    const std::size_t columns = table.columns = shape.size() == 2 ? shape[1] : 1;
    if (rows == 0 || columns == 0) throw InputError(name + " holds an empty array. Save one with numbers in it.");
    if (bytes.size() / type.size / columns < rows) refuse_damaged(name, "it ends before its last number");
    if (bytes.size() > rows * columns * type.size) {
        throw InputError(name + " goes on after its array. Save one array to a file.");
    }
    table.is_binary = true;
    table.is_float32 = type.width() == 4 && (type.kind == 'f' || type.kind == 'c');
    if (type.width() > sizeof(double)) {
        table.notes.push_back(name +
                              " holds long doubles. They are read as this machine lays them out, and rounded to "
                              "doubles; a file from another kind of processor needs array.astype(float) there.");
    }
    table.number = [=](std::size_t row, std::size_t column) {
        const auto cell = bytes.substr((is_fortran ? column * rows + row : row * columns + column) * type.size);
        Number number{Part{.value = type.read(cell)}};
        if (type.kind == 'c') number.imag = Part{.value = type.read(cell.substr(type.width()))};
        return std::optional(number);
    };
    table.text = [number = table.number](std::size_t row, std::size_t column) {
        const Number cell = number(row, column).value();
        if (!cell.imag || cell.imag->value == 0) return fmt::format("{}", cell.real.value);
        return fmt::format("{}{:+}j", cell.real.value, cell.imag->value);
    };
    table.place = [name, is_matrix = shape.size() == 2](std::size_t row, std::size_t column) {
        return fmt::format("{}, element [{}{}]", name, row, is_matrix ? fmt::format(", {}", column) : "");
    };
    return table;
}

}  // namespace ttr::io::data
