#pragma once

#include <string>
#include <vector>

#include "ttr/theory/basis.hpp"

// The optimal method of order J in exact form: in square roots up to J = 5, and beyond that as polynomials in
// y = cos(pi/(J+1)), reduced by its minimal polynomial. An order past the limit of limits.hpp throws InputError.
namespace ttr {

/// One number, written twice.
struct ExactForm {
    /// In the formula language, such as (6*sqrt(5)-10)/5.
    std::string formula;
    /// For LaTeX's math mode. A polynomial in y can be broken across lines.
    std::string latex;
};

/// Whether y has degree at most 2, so that the exact forms are free of it.
bool has_square_root_form(int order);

std::vector<ExactForm> exact_values(int order, Basis basis);

/// The memory that exact_values needs, at most.
double bytes_for_exact_values(int order);

Summary<ExactForm> exact_summary(int order);

/// The minimal polynomial of y, with coprime integer coefficients. Its largest root is y.
ExactForm minimal_polynomial(int order);

}  // namespace ttr
