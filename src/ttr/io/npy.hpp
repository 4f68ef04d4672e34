#pragma once

#include "ttr/io/output.hpp"
#include "ttr/io/series.hpp"

namespace ttr::io {

/// A file for numpy.load, of float64 or complex128. It has a row (t, value) for each time, or else one dimension,
/// or three for matrices. The numbers are read as it is written, so they must last until then.
Pieces to_npy(const Series& series);

}  // namespace ttr::io
