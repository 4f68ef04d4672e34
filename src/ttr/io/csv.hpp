#pragma once

#include <string>
#include <vector>

#include "ttr/io/series.hpp"

namespace ttr::io {

/// "value", or "re" and "im". For matrices "w11", "w12" and so on by row and column, or "w11_re", "w11_im", ...
std::vector<std::string> value_columns(const Series& series);

/// Those columns after one of times, "t", or else after an index "n" from 0.
/// Each number has the fewest digits that read back to the same bits.
std::string to_csv(const Series& series);

}  // namespace ttr::io
