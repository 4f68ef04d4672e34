#pragma once

#include "ttr/io/data/fit.hpp"
#include "ttr/io/data/layout.hpp"

namespace ttr::io::data {

/// Finds where the heading ends and the rows begin. A damaged row counts as a row, so that reading it names the fault.
Layout layout_of(const TextFile& file, const Lines& lines, const Fit& fit, const DataRequest& request);

}  // namespace ttr::io::data
