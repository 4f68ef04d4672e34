#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "cli/commands.hpp"
#include "cli/method_options.hpp"
#include "cli/options.hpp"
#include "cli/plot_file.hpp"
#include "cli/stability_report.hpp"
#include "ttr/io/output.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/proof/runner.hpp"
#include "verify/claims.hpp"

namespace ttr::cli {
namespace {

constexpr int default_digits = 17;

std::vector<std::string> formats() {
    return {"text", "json"};
}

/// Proves Theorem 3.1 anew, as `ttr verify` does, and says what that covered.
std::string prove_optimal_method(int J) {
    constexpr int last_order_checked_alone = 256;
    const bool is_checked_alone = J <= last_order_checked_alone;
    const std::vector<proof::Claim> library = verify::all_claims();
    std::vector<proof::Claim> claims = library;
    std::erase_if(claims, [](const proof::Claim& claim) { return claim.id != "theorem-3.1"; });
    const proof::RunSettings settings{.first_order = is_checked_alone ? J : 2, .last_order = is_checked_alone ? J : 16};
    const proof::Verdict verdict = proof::run_claims(claims, settings, library).at(0);
    if (!verdict.passed() || !verdict.covers_every_order()) {
        throw std::runtime_error("Theorem 3.1 was not proved; see 'ttr verify theorem-3.1'");
    }
    return fmt::format(
        "the claim theorem-3.1 of ttr verify, which this run proved for every J{}",
        is_checked_alone ? fmt::format(" and checked at J = {}", J) : " (its lemmas are checked up to J = 16)");
}

int run(const Arguments& arguments) {
    const int digits = read_digits(arguments, default_digits);
    const std::string format = read_format(arguments, formats());
    const Method method = read_method(arguments);
    const io::Output output(read_output(arguments));
    const PlotFile plot(arguments);

    const std::optional<int> J = method.definition().optimal_order;
    const StabilityReport report{
        .name = method.name(),
        .digits = digits,
        .analysis = method::analyse(method, digits),
        .evidence = J ? prove_optimal_method(*J) : "exact and ball arithmetic on the coefficients as given"};
    if (plot.is_wanted()) plot.write(stability_figure(report, method::stability_region(method, report.analysis)));
    output.write(format == "json" ? stability_json(report) : stability_text(report));
    for (const std::string& warning : stability_warnings(report)) fmt::print(stderr, "ttr: warning: {}\n", warning);
    return report.analysis.is_a_stable() ? exit_yes : exit_no;
}

}  // namespace

Command stability_command() {
    std::vector<Option> options = method_options();
    options.insert(options.end(), {digits_option(default_digits),
                                   format_option(formats()),
                                   output_option(),
                                   {"--plot", "FILE", "Draw the stability region, as .svg or as pgfplots .tex"}});
    return {.name = "stability",
            .summary = "Decide the order, zero-stability, A-stability and A(alpha) angle of a multistep method",
            .example =
                "ttr stability --method ttr4\n"
                "ttr stability --method bdf6 --digits 30 --plot bdf6.svg\n"
                "ttr stability --alpha 1/2,-2,3/2 --beta 0,0,1",
            .options = options,
            .run = run};
}

}  // namespace ttr::cli
