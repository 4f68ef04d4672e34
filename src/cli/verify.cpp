#include <fmt/format.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/report/latex.hpp"
#include "cli/report/report.hpp"
#include "ttr/error.hpp"
#include "ttr/io/output.hpp"
#include "ttr/io/terminal.hpp"
#include "ttr/proof/order.hpp"
#include "ttr/proof/runner.hpp"
#include "ttr/suggest.hpp"
#include "verify/claims.hpp"

namespace ttr::cli {
namespace {

constexpr Orders default_orders{2, 64};
constexpr int max_order = 1000;
constexpr int default_digits = 50;

std::vector<std::string> formats() {
    return {"text", "json", "junit", "latex"};
}

/// The claims with these ids, each once and in the order of the paper. No ids means all claims.
std::vector<proof::Claim> select_claims(const std::vector<std::string>& ids) {
    std::vector<proof::Claim> claims = verify::all_claims();
    if (ids.empty()) return claims;

    std::vector<std::string> known(claims.size());
    std::ranges::transform(claims, known.begin(), &proof::Claim::id);
    for (const std::string& id : ids) {
        if (std::ranges::count(known, id) == 0) {
            throw InputError(
                fmt::format("there is no claim '{}'.{} See 'ttr verify --list'.", id, did_you_mean(id, known)));
        }
    }
    std::erase_if(claims, [&ids](const proof::Claim& claim) { return std::ranges::count(ids, claim.id) == 0; });
    return claims;
}

std::vector<proof::Verdict> run_with_progress(const std::vector<proof::Claim>& claims, proof::RunSettings settings) {
    io::Progress progress;
    settings.progress = std::bind_front(&io::Progress::show, &progress);
    return proof::run_claims(claims, settings, verify::all_claims());
}

int run(const Arguments& arguments) {
    const bool names_claims = arguments.has("ID");
    const std::vector<proof::Claim> claims = select_claims(arguments.list("ID"));
    const Orders orders = read_orders(arguments, default_orders, max_order);
    const proof::RunSettings settings{.first_order = orders.first,
                                      .last_order = orders.last,
                                      .digits = read_digits(arguments, default_digits, 1, proof::Order::max_digits),
                                      .threads = read_threads(arguments)};
    const std::string format = read_format(arguments, formats());
    const io::Output output(read_output(arguments));

    if (arguments.has("--list")) {
        if (format != "text" && format != "json") {
            throw InputError(fmt::format("--list runs no checks, so it has no {} form. Use text or json.", format));
        }
        output.write(format == "json" ? json_list(claims) : text_list(claims));
        return exit_yes;
    }

    const Report report{.settings = settings,
                        .verdicts = run_with_progress(claims, settings),
                        .citations = names_claims ? std::vector<proof::Citation>{} : verify::citations()};
    if (format == "json") {
        output.write(json_report(report));
    } else if (format == "junit") {
        output.write(junit_report(report));
    } else if (format == "latex") {
        output.write(latex_report(report));
    } else {
        output.write(text_report(report, {.shows_steps = names_claims || arguments.has("--verbose"),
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
        .example = "ttr verify\nttr verify theorem-3.1 lemma-a.4 --orders 2..100\nttr verify --output report.json",
        .options = {{"ID", "", "The claims to check, step by step (default: all, one line each)", Occurs::repeated},
                    orders_option(default_orders),
                    {"--digits", "D",
                     fmt::format("Digits to which floating point must confirm each formula (default {}, at most {})",
                                 default_digits, proof::Order::max_digits)},
                    {"--list", "", "List the claims and check nothing"},
                    {"--verbose", "", "Show each step of each claim"},
                    {"--survivors", "", "List the mutants that were not refuted, being true themselves"},
                    threads_option(),
                    format_option(formats()),
                    output_option()},
        .run = run};
}

}  // namespace ttr::cli
