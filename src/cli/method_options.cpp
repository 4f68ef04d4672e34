#include "cli/method_options.hpp"

#include <fmt/format.h>

#include "cli/options.hpp"
#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"

namespace ttr::cli {

std::vector<Option> method_options() {
    return {
        {"--method", "NAME", "The method by name: bdf1 to bdf6, tr, ttr2 to ttr10000, radau or lobatto"},
        {"--stages", "M", "With radau or lobatto: the number of stages, 2 to 5 (default 3)"},
        {"--c", "LIST", "Or the TTR form with these c_2, c_3, ..., such as 0.89,0.68,0.61"},
        {"--delta", "FORMULA", "Or a rational generating function of z, such as \"(1-z)+(1-z)^2/2\""},
        {"--alpha", "LIST", "Or a multistep method's coefficients of y, oldest first, such as 1/2,-2,3/2"},
        {"--beta", "LIST", "With --alpha: its coefficients of f, oldest first, such as 0,0,1"},
    };
}

Method read_method(const Arguments& arguments, const std::string& fallback) {
    std::vector<std::string> given;
    for (const char* name : {"--method", "--c", "--delta", "--alpha"}) {
        if (arguments.has(name)) given.emplace_back(name);
    }
    if (arguments.has("--beta") && !arguments.has("--alpha")) given.emplace_back("--beta");
    if (given.size() > 1) {
        throw InputError(fmt::format("{} and {} each choose a method. Keep one.", given[0], given[1]));
    }
    if (arguments.has("--alpha") != arguments.has("--beta")) {
        throw InputError("--alpha and --beta go together. Give both, as in --alpha 1/2,-2,3/2 --beta 0,0,1.");
    }
    if (given.empty() && fallback.empty()) {
        throw InputError("no method is given. Choose one with --method, --c, --delta, or --alpha and --beta.");
    }
    if (arguments.has("--stages")) {
        const auto stages =
            parse_integer(arguments.text("--stages"), "--stages", method::least_stages, method::most_stages);
        return method::with_stages(arguments.text("--method"), static_cast<int>(stages));
    }
    if (arguments.has("--c")) return Method::from_c(arguments.text("--c"));
    if (arguments.has("--delta")) return Method::from_delta(arguments.text("--delta"));
    if (arguments.has("--alpha")) return Method::from_alpha_beta(arguments.text("--alpha"), arguments.text("--beta"));
    return Method::named(arguments.text("--method", fallback));
}

}  // namespace ttr::cli
