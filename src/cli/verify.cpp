#include <fmt/format.h>

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/report/latex.hpp"
#include "cli/report/report.hpp"
#include "ttr/error.hpp"
#include "ttr/formal/check.hpp"
#include "ttr/formal/identities.hpp"
#include "ttr/io/output.hpp"
#include "ttr/io/terminal.hpp"
#include "ttr/proof/catalogue.hpp"
#include "ttr/proof/order.hpp"
#include "verify/claims.hpp"
#include "verify/formal.hpp"

namespace ttr::cli {
namespace {

Orders default_orders() {
    const proof::RunSettings defaults;
    return {defaults.first_order, defaults.last_order};
}

std::vector<std::string> verify_formats() {
    return {"text", "json", "junit", "latex", "coq"};
}

proof::RunSettings read_settings(const Arguments& arguments) {
    const Orders orders = read_orders(arguments, default_orders(), proof::RunSettings::max_order);
    return {.first_order = orders.first,
            .last_order = orders.last,
            .digits = read_digits(arguments, proof::RunSettings{}.digits, 1, proof::Order::max_digits),
            .threads = read_threads(arguments)};
}

Report run_with_progress(const proof::Catalogue& catalogue, const std::vector<std::string>& ids,
                         proof::RunSettings settings, bool is_formal) {
    io::Progress progress;
    settings.progress = std::bind_front(&io::Progress::show, &progress);
    if (is_formal) {
        settings.check_formally = [coq = verify::installed_coq(), sources = verify::formal_sources(catalogue.claims),
                                   settings](std::vector<proof::FormalProof> proofs) {
            return formal::check(coq, sources, std::move(proofs), settings);
        };
    }
    return catalogue.run(ids, settings);
}

std::string list_of(const std::vector<proof::Claim>& claims, const std::string& format) {
    if (format == "text") return text_list(claims);
    if (format == "json") return json_list(claims);
    if (format == "coq") return formal::identities_of(claims);
    throw InputError(fmt::format("--list runs no checks, so it has no {} form. Use text, json or coq.", format));
}

int run_verify(const Arguments& arguments) {
    const proof::Catalogue catalogue = verify::catalogue();
    const std::vector<std::string> ids = arguments.list("ID");
    const std::vector<proof::Claim> claims = catalogue.select(ids);
    const proof::RunSettings settings = read_settings(arguments);
    const std::string format = read_format(arguments, verify_formats());
    const io::Output output = open_output(arguments);

    if (arguments.has("--list")) {
        if (arguments.has("--formal")) throw InputError("--list checks nothing. Leave out --list or --formal.");
        output.write(list_of(claims, format));
        return exit_yes;
    }
    if (format == "coq") throw InputError("only the formulas have a coq form, and no report. Add --list.");

    const Report report = run_with_progress(catalogue, ids, settings, arguments.has("--formal"));
    if (format == "json") {
        output.write(json_report(report));
    } else if (format == "junit") {
        output.write(junit_report(report));
    } else if (format == "latex") {
        output.write(latex_report(report));
    } else {
        output.write(text_report(report, {.shows_steps = !ids.empty() || arguments.has("--verbose"),
                                          .shows_survivors = arguments.has("--survivors"),
                                          .colour = output.wants_colour()}));
    }
    return report.failed() == 0 ? exit_yes : exit_no;
}

}  // namespace

Command verify_command() {
    return {
        .name = "verify",
        .summary = "Check the statements of the paper and the steps of their proofs",
        .example =
            "ttr verify\nttr verify --formal\nttr verify theorem-3.1 lemma-a.4 --orders 2..100\nttr verify --output "
            "report.json",
        .options = {{"ID", "", "The claims to check, step by step (default: all, one line each)", Occurs::repeated},
                    orders_option(default_orders()),
                    {"--digits", "D",
                     fmt::format("Digits to which floating point must confirm each formula (default {}, at most {})",
                                 proof::RunSettings{}.digits, proof::Order::max_digits)},
                    {"--formal", "", "Have Coq check the formal proofs too; the first run takes minutes"},
                    {"--list", "", "List the claims, or with --format coq their formulas, and check nothing"},
                    {"--verbose", "", "Show each step of each claim"},
                    {"--survivors", "", "List the mutants that were not refuted, being true themselves"},
                    threads_option(),
                    format_option(verify_formats()),
                    output_option()},
        .run = run_verify};
}

}  // namespace ttr::cli
