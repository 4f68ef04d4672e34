#include "ttr/tables/tables.hpp"

#include "cli/commands.hpp"
#include "cli/files.hpp"
#include "cli/options.hpp"
#include "ttr/theory/limits.hpp"

namespace ttr::cli {
namespace {

// Those of the paper's Table 2.
constexpr Orders table_orders{2, 6};
constexpr int table_digits = 4;

int run_tables(const Arguments& arguments) {
    const Orders orders = read_orders(arguments, table_orders, limits::max_order_in_basis_c);
    const tables::Request request{.first_order = orders.first,
                                  .last_order = orders.last,
                                  .digits = read_digits(arguments, table_digits),
                                  .roots_replace_decimals = !arguments.has("--digits")};
    tables::require_feasible(request);
    write_files(arguments, "tables", tables::file_names(), [&] { return tables::file_contents(request); });
    return exit_yes;
}

}  // namespace

Command tables_command() {
    return {.name = "tables",
            .summary = "Write LaTeX tables of the coefficients, areas and error constants",
            .example = "ttr tables --orders 2..20 --digits 12 --output my-tables",
            .options = {{"--output", "DIR", "The directory for the five files (required); it is made if need be"},
                        orders_option(table_orders),
                        {"--digits", "D", "Significant digits (default: square roots up to J = 5, then 4 digits)"},
                        listing_option()},
            .run = run_tables};
}

}  // namespace ttr::cli
