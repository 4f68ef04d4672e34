#pragma once

#include <string>
#include <vector>

/// The paper's tables, for any orders, from computed values.
namespace ttr::tables {

struct Request {
    int first_order;
    int last_order;
    int digits;
    /// As in Table 2: an order that has square roots shows them in place of its decimals. Otherwise it gets both.
    bool roots_replace_decimals;
};

/// Throws InputError if the tables would be too long to typeset.
void require_feasible(const Request& request);

std::vector<std::string> file_names();

/// The LaTeX of each file of file_names().
std::vector<std::string> file_contents(const Request& request);

}  // namespace ttr::tables
