#pragma once

#include <vector>

#include "ttr/audit/row.hpp"
#include "ttr/io/plot.hpp"

namespace ttr::audit {

/// The fewest correct digits of the TTR methods, from the rows of a grid before they are merged: against J, over the
/// sizes up to `complete_steps`, and against N.
plot::Figure digits_figure(const std::vector<Row>& rows, long complete_steps);

}  // namespace ttr::audit
