#pragma once

#include <string>

#include "ttr/io/series.hpp"

namespace ttr::io {

/// A file for numpy.load, of float64 or complex128. It has a row (t, value) for each time, or else one dimension,
/// or three for matrices.
std::string to_npy(const Series& series);

}  // namespace ttr::io
