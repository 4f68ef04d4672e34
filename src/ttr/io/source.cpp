#include "ttr/io/source.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace ttr::io {
namespace {

/// The text of a file, as format strings. J = 2 leaves out `table` and `horner`, since C has no empty array.
struct Template {
    std::string_view comment;  ///< Starts a line of the header.
    std::string_view row;      ///< One number to a line, which keeps lines short at any order.
    std::string_view table;
    std::string_view horner;  ///< Not a format string. It leaves the sum over k in s.
    std::string_view file;
};

constexpr Template matlab{.comment = "%",
                          .row = "    {}\n",
                          .table = "A = [\n{}];\n",
                          .horner = R"(for k = numel(A):-1:1
    s = s .* z + A(k);
end
)",
                          .file = R"(function delta = ttr_delta(z)
{header}%
% z may be an array of any shape; delta has the same.

c2 = {c2};
{table}
z = double(z);  % Single precision would round the coefficients again.
s = 0;
{horner}d = 1 - z;
delta = d .* (1 + d .* (0.5 + d .* (c2 / 4 + d .* s / 16)));
end
)"};

constexpr Template python{.comment = "#",
                          .row = "    {},\n",
                          .table = "_A = (\n{})\n",
                          .horner = R"(    for a in reversed(_A):
        s = s * z + a
)",
                          .file = R"({header}
import numbers
import sys
from typing import Any, overload

_C2 = {c2}
{table}

def _in_double(z: Any, numpy: Any) -> Any:
    """NumPy would round the coefficients again, to the type of z."""
    entries = numpy.asarray(z)
    if entries.dtype != object:
        double = numpy.promote_types(entries.dtype, float)
    elif any(isinstance(entry, numbers.Complex)
             and not isinstance(entry, numbers.Real)
             for entry in entries.flat):
        double = complex
    else:
        double = float
    # Its own astype keeps a mask, an index or the names of columns.
    return (z if hasattr(z, "astype") else entries).astype(double)


@overload
def ttr_delta(z: float) -> float:
    ...


@overload
def ttr_delta(z: complex) -> complex:
    ...


@overload
def ttr_delta(z: Any) -> Any:
    ...


def ttr_delta(z: Any) -> Any:
    """Return delta of a number, or of each entry of an array or a list."""
    if isinstance(z, (list, tuple)):
        return [ttr_delta(entry) for entry in z]
    numpy = sys.modules.get("numpy")  # Without it there are no arrays.
    if numpy is not None and hasattr(z, "__array__"):
        if isinstance(z, numpy.matrix):  # Its * is not entry by entry.
            return ttr_delta(numpy.asarray(z)).view(numpy.matrix)
        z = _in_double(z, numpy)
    s = 0.0
{horner}    d = 1.0 - z
    return d * (1 + d * (0.5 + d * (_C2 / 4 + d * s / 16)))
)"};

constexpr Template julia{.comment = "#",
                         .row = "    {},\n",
                         .table = "const TTR_A = Float64[\n{}]\n",
                         .horner = R"(    for a in Iterators.reverse(TTR_A)
        s = s * z + a
    end
)",
                         .file = R"({header}#
# For an array, write ttr_delta.(z).

const TTR_C2 = {c2}
{table}
function ttr_delta(z::Number)
    d = 1.0 - z
    s = zero(d)
{horner}    return d * (1 + d * (0.5 + d * (TTR_C2 / 4 + d * s / 16)))
end
)"};

constexpr Template c99{.comment = "//",
                       .row = "        {},\n",
                       .table = "    static const double A[] = {{\n{}    }};\n",
                       .horner = R"(    for (size_t k = sizeof A / sizeof A[0]; k > 0; --k) {
        s = s * z + A[k - 1];
    }
)",
                       .file = R"({header}
#include <complex.h>
#include <stddef.h>

double complex ttr_delta(double complex z);

double complex ttr_delta(double complex z)
{{
    static const double c2 = {c2};
{table}    const double complex d = 1 - z;
    double complex s = 0;
{horner}    return d * (1 + d * (0.5 + d * (c2 / 4 + d * s / 16)));
}}
)"};

const Template& template_of(Language language) {
    switch (language) {
        case Language::matlab:
            return matlab;
        case Language::python:
            return python;
        case Language::julia:
            return julia;
        case Language::c:
            return c99;
    }
    throw std::invalid_argument("no such language");
}

}  // namespace

std::string delta_source(const DeltaSource& source, Language language) {
    const Template& text = template_of(language);
    std::string header;
    for (const std::string& line : source.header) {
        header += fmt::format("{}{}{}\n", text.comment, line.empty() ? "" : " ", line);
    }
    std::string rows;
    for (const std::string& value : source.A) rows += fmt::format(fmt::runtime(text.row), value);
    const std::string table = source.A.empty() ? "" : fmt::format(fmt::runtime(text.table), rows);
    const std::string_view horner = source.A.empty() ? "" : text.horner;
    return fmt::format(fmt::runtime(text.file), fmt::arg("header", header), fmt::arg("c2", source.c2),
                       fmt::arg("table", table), fmt::arg("horner", horner));
}

}  // namespace ttr::io
