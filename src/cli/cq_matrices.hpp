#pragma once

#include <string>

#include "ttr/cq/cq.hpp"
#include "ttr/io/series.hpp"

/// The weights of a Runge–Kutta method, which are matrices.
namespace ttr::cli {

/// A list of matrices, each a list of rows.
void append_json_matrices(std::string& text, const io::Series& weights);
/// A line that names the columns, and one for each matrix.
void append_matrix_table(std::string& text, const io::Series& weights);
/// What a datum of 1 throughout one step adds to the later results.
cq::Result last_row_sums(const cq::Result& weights, std::size_t m);

}  // namespace ttr::cli
