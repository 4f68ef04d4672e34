#pragma once

#include "ttr/method/region.hpp"

namespace ttr::method {

/// The locus and the square that shows it, with no patches yet. Throws InputError past the range of doubles.
Region framed_locus(const Definition& method);

}  // namespace ttr::method
