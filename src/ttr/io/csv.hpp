#pragma once

#include <string>

#include "ttr/io/series.hpp"

namespace ttr::io {

/// The columns "t,value" or "t,re,im"; without times, the first is an index "n" from 0.
/// Each number has the fewest digits that read back to the same bits.
std::string to_csv(const Series& series);

}  // namespace ttr::io
