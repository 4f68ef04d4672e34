#include <doctest/doctest.h>

#include "cli/method_options.hpp"
#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"

namespace ttr::cli {
namespace {

Method read(const std::map<std::string, std::string>& typed, const std::string& fallback = "") {
    Arguments::Values values;
    for (const Option& option : method_options()) values[option.name] = {};
    for (const auto& [name, text] : typed) values.at(name) = {text};
    return read_method(Arguments(values), fallback);
}

TEST_CASE("each option chooses its method over the fallback") {
    const Polynomial bdf2 = Method::named("bdf2").definition().numerator;
    CHECK(read({}, "ttr4").name() == "TTR4");
    CHECK(read({{"--method", "bdf2"}}, "ttr4").definition().numerator == bdf2);
    CHECK(read({{"--c", "-0"}}, "ttr4").definition().numerator == bdf2);
    CHECK(read({{"--delta", "-2*z+1.5+z^2/2"}}, "ttr4").definition().numerator == bdf2);
    CHECK(read({{"--alpha", "-1,4,-3"}, {"--beta", "0,0,-2"}}, "ttr4").definition().numerator == bdf2);
}

TEST_CASE("exactly one method must be chosen") {
    using doctest::Contains;
    CHECK_THROWS_WITH_AS(read({}), Contains("no method is given"), InputError);
    CHECK_THROWS_WITH_AS(read({{"--method", ""}}, "ttr4"), Contains("no method ''"), InputError);
    CHECK_THROWS_WITH_AS(read({{"--method", "tr"}, {"--c", "1"}}), Contains("--method and --c"), InputError);
    CHECK_THROWS_WITH_AS(read({{"--delta", "z"}, {"--beta", "1"}}), Contains("--delta and --beta"), InputError);
    CHECK_THROWS_WITH_AS(read({{"--alpha", "-1,1"}}, "ttr4"), Contains("go together"), InputError);
    CHECK_THROWS_WITH_AS(read({{"--beta", "0,1"}}, "ttr4"), Contains("go together"), InputError);
}

}  // namespace
}  // namespace ttr::cli
