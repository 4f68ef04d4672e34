// A run is within ten times its estimate of the exact discrete sum, or says that it cannot be trusted.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cmath>
#include <cstdlib>
#include <random>

#include "ttr/formula/parser.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/solution/run.hpp"

using namespace ttr;

namespace {

solution::Problem problem(const std::string& symbol, long steps, const std::string& end, const char* method = "ttr4") {
    return {formula::parse_expression(symbol, formula::Dialect::symbol), Method::named(method), steps,
            *Rational::from_decimal(end)};
}

formula::Expression data(const std::string& text) {
    return formula::parse_expression(text, formula::Dialect::data);
}

/// The data wherever the method samples them. None of them jumps.
certified::Balls exact_samples(const formula::Expression& g, const certified::Problem& problem) {
    constexpr long precision = 512;
    const auto& runge_kutta = problem.method.definition().runge_kutta;
    if (!runge_kutta) return certified::samples(g, problem.steps, problem.dt);
    const std::vector<Ball> nodes = method::tableau(*runge_kutta, precision).c;
    certified::Balls samples;
    for (long n = 0; n < problem.steps; ++n) {
        for (const Ball& c : nodes) samples.push_back(value_at(*g, {(n + c) * Ball(problem.dt, precision)}).value);
    }
    return samples;
}

class Generator {
public:
    explicit Generator(unsigned long seed) : random_(seed) {}

    template <class T>
    T pick(std::initializer_list<T> choices) {
        return choices.begin()[random_() % choices.size()];
    }
    /// Three digits, from 10^low to 10^high.
    std::string number(int low, int high) {
        const auto digits = 100 + random_() % 900;
        return fmt::format("{}e{}", digits, low - 2 + static_cast<int>(random_() % (high - low)));
    }
    /// The pattern with a number for each #, and a tiny one for each ?.
    std::string filled(std::string_view pattern) {
        std::string text;
        for (const char c : pattern) text += c == '#' ? number(-1, 2) : c == '?' ? number(-16, -4) : std::string(1, c);
        return text;
    }
    std::string factor() {
        return filled(pick({"s^0.5",           "s^-0.3",        "(s+#)^-1.5",    "1/(s+#)",
                            "1/(s-#)",         "1/(s^2+#)",     "1/((s-#)^2+#)", "s/((s+#)*(s-#)+0.01)",
                            "exp(-s)",         "exp(-#*s/50)",  "exp(-sqrt(s))", "1/(s-#+exp(-s))",
                            "1/(s+#*exp(-s))", "1/(1+(s-#)^4)", "1/(s^0.7-#)",   "(sqrt(s+?)-sqrt(s))",
                            "(1/s-1/(s+?))",   "(1-exp(-?*s))", "(1+?/(s-#))",   "log(1+?/s)",
                            "1/(s+#*i)",       "tanh(s)"}));
    }
    std::string symbol() {
        std::string text = factor();
        for (auto more = random_() % 3; more > 0; --more) {
            text += pick({"*", "*", "+", "/("});
            text += text.ends_with('(') ? factor() + ")" : factor();
        }
        return text;
    }
    std::string data() {
        return filled(pick({"t^3", "1", "sin(#*t)", "1-cos(t)", "t-sin(t)", "exp(?*t)-1", "sin(1e5*#*t)", "exp(-#*t)",
                            "sqrt(t+#)-sqrt(t+#)", "log(1+?*t)", "exp(i*#*t)", "cosh(t/#)-1-(t/9)^2"}));
    }

private:
    std::mt19937_64 random_;
};

}  // namespace

TEST_CASE("a formula that cancels gives the sum that power series at 120 digits give") {
    const auto is_right = [](const cq::Result& result, double last) {
        return result.is_trustworthy() && std::abs(result.real.back() / last - 1) < 1e-11;
    };
    CHECK(is_right(solution::weights(problem("sqrt(s+1e-9)-sqrt(s)", 50, "1e-7")).result, 1.78415345747e-15));
    CHECK(is_right(solution::discrete_sum(problem("1/s", 50, "1e-9"), data("1-cos(t)")), 1.66710557281e-28));
    CHECK(is_right(solution::discrete_sum(problem("1/s", 50, "1e-9"), data("t-sin(t)")), 4.16886092875e-38));
}

TEST_CASE("what the text leaves open, the certified sum decides") {
    const Method milne = Method::from_delta("3*(1-z^2)/(1+4*z+z^2)");
    CHECK(solution::weights({problem("1/s", 1, "1").symbol, milne, 40, 1}).result.is_trustworthy());
    CHECK(solution::weights(problem("1/cosh(sqrt(s-30))", 100, "2")).result.is_trustworthy() == false);
    CHECK(solution::weights(problem("cosh(sqrt(1-30/s))", 100, "0.5")).result.is_trustworthy());
    CHECK(solution::weights(problem("1+1e-20*sqrt(s-100)", 100, "2")).result.is_trustworthy() == false);
}

TEST_CASE("random symbols and data are right, or not trusted") {
    const char* seed = std::getenv("TTR_SEED");
    Generator random(seed != nullptr ? std::stoul(seed) : 1);
    constexpr int runs = 300;
    int trusted = 0;
    for (int run = 0; run < runs; ++run) {
        const std::string symbol = random.symbol();
        const std::string g = random.data();
        const std::string end = random.pick({"1e-8", "0.01", "1", "2", "2", "5", "40"});
        const char* method =
            random.pick({"ttr4", "ttr4", "ttr9", "bdf2", "tr", "bdf3", "radau2", "radau5", "lobatto2", "lobatto4"});
        // Where no contour is proved, matrix weights are certified by power series, which are slow.
        const long steps = Method::named(method).stages() > 1 ? random.pick({3, 7, 16}) : random.pick({7, 40, 100});
        const bool has_data = random.pick({true, false});
        INFO(fmt::format("--symbol '{}' --steps {} --end {} --method {} --data '{}'", symbol, steps, end, method,
                         has_data ? g : ""));

        const solution::Problem stated = problem(symbol, steps, end, method);
        const cq::Result result =
            (has_data ? solution::discrete_sum(stated, data(g)) : solution::weights(stated).result);
        if (!result.is_trustworthy()) continue;
        ++trusted;
        const certified::Problem exact{stated.symbol, stated.method, steps, stated.dt()};
        const certified::Balls right =
            has_data ? certified::apply(exact, exact_samples(data(g), exact)) : certified::weights(exact);
        REQUIRE(right.size() == result.real.size());
        double error = 0;
        for (std::size_t n = 0; n < right.size(); ++n)
            error = std::max(error, std::abs(right[n].to_complex() - result[n]));
        CHECK(error <= 10 * result.error_estimate);
    }
    CHECK(trusted > runs / 2);
}
