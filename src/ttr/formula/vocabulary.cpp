#include "ttr/formula/vocabulary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

namespace ttr::formula {
namespace {

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// For J0, I_1 and the like.
std::string advice_on_bessel(std::string_view word) {
    const std::size_t kind = std::string_view("IJK").find(word.front());
    const std::string_view order = word.substr(word.substr(1).starts_with('_') ? 2 : 1);
    const bool is_order = order.size() <= 4 && order.find_first_not_of("0123456789") == std::string_view::npos;
    if (kind == std::string_view::npos || order.empty() || !is_order) return "";
    return fmt::format("write this Bessel function as bessel{}({}, ...)", std::string_view("ijk")[kind], order);
}

}  // namespace

bool has_exponentials(Dialect dialect) {
    return dialect == Dialect::symbol || dialect == Dialect::data;
}

std::string_view usual_spelling(std::string_view word, Dialect dialect) {
    using Alias = std::pair<std::string_view, std::string_view>;
    static constexpr auto aliases = std::to_array<Alias>({{"ln", "log"},
                                                          {"arctan", "atan"},
                                                          {"heaviside", "step"},
                                                          {"Heaviside", "step"},
                                                          {"Abs", "abs"},
                                                          {"E", "e"},
                                                          {"I", "i"}});
    static constexpr auto in_statements = std::to_array<Alias>(
        {{"binomial", "binom"}, {"product", "prod"}, {"ceiling", "ceil"}, {"Abs", "abs"}, {"cosec", "csc"}});
    const auto among = [word](const auto& list) {
        const auto* found = std::ranges::find(list, word, &Alias::first);
        return found != list.end() ? found->second : word;
    };
    if (has_sums(dialect)) return among(in_statements);
    return has_exponentials(dialect) ? among(aliases) : word;
}

std::string advice_on_function(std::string_view word, Dialect dialect) {
    if (has_sums(dialect) && is_one_of(word, {"atan", "arctan", "log", "ln"})) {
        return "statements have no logarithm and no arctangent, since their values have no exact form here";
    }
    if (!has_exponentials(dialect)) return "";
    if (dialect == Dialect::data && is_one_of(word, {"delta", "dirac", "Dirac", "DiracDelta"})) {
        return "an impulse has no values to sample; use --impulse in place of --data. For one at t = a, also give the "
               "symbol a factor exp(-a*s), or exp(a*s) in solve";
    }
    if (dialect == Dialect::data && is_one_of(word, {"u", "U", "H", "theta", "UnitStep"})) {
        return "for the unit step, write step(...) or heaviside(...)";
    }
    if (word == "sec") return "write sec(...) as 1/cos(...)";
    if (word == "csc") return "write csc(...) as 1/sin(...)";
    if (word == "sech") return "write sech(...) as 1/cosh(...)";
    if (word == "csch") return "write csch(...) as 1/sinh(...)";
    return advice_on_bessel(word);
}

bool has_sums(Dialect dialect) {
    return dialect == Dialect::identity || dialect == Dialect::claim;
}

std::vector<NameWord> names_of(Dialect dialect) {
    switch (dialect) {
        case Dialect::symbol:
            return {{"s", Name::s}, {"i", Name::i}, {"pi", Name::pi}};
        case Dialect::data:
            return {{"t", Name::t}, {"i", Name::i}, {"pi", Name::pi}};
        case Dialect::delta:
            return {{"z", Name::z}, {"pi", Name::pi}};
        default:
            return {{"J", Name::J}, {"n", Name::n},   {"x", Name::x},      {"y", Name::y},
                    {"t", Name::t}, {"pi", Name::pi}, {"area", Name::area}};
    }
}

std::vector<FunctionWord> functions_of(Dialect dialect) {
    using F = Function;
    std::vector<FunctionWord> words{
        {"sqrt", F::sqrt, 1}, {"sin", F::sin, 1}, {"cos", F::cos, 1}, {"tan", F::tan, 1}, {"cot", F::cot, 1}};
    const auto add = [&words](std::initializer_list<FunctionWord> more) { words.insert(words.end(), more); };
    if (dialect != Dialect::delta) {
        add({{"exp", F::exp, 1}, {"sinh", F::sinh, 1}, {"cosh", F::cosh, 1}});
        add({{"tanh", F::tanh, 1}, {"coth", F::coth, 1}});
    }
    if (has_exponentials(dialect)) {
        add({{"log", F::log, 1}, {"atan", F::atan, 1}});
        add({{"erf", F::erf, 1}, {"erfc", F::erfc, 1}, {"gamma", F::gamma, 1}});
        add({{"besseli", F::besseli, 2}, {"besselj", F::besselj, 2}, {"besselk", F::besselk, 2}});
    }
    if (dialect == Dialect::data) add({{"abs", F::abs, 1}, {"step", F::step, 1}});
    if (has_sums(dialect)) {
        add({{"sec", F::sec, 1}, {"csc", F::csc, 1}, {"sech", F::sech, 1}, {"csch", F::csch, 1}});
        add({{"abs", F::abs, 1}, {"floor", F::floor, 1}, {"ceil", F::ceil, 1}, {"factorial", F::factorial, 1}});
        add({{"T", F::T, 2}, {"U", F::U, 2}, {"dU", F::dU, 2}, {"binom", F::binom, 2}});
        add({{"c", F::c, 1}, {"p", F::p, 1}, {"A", F::A, 1}, {"delta", F::delta, 1}});
    }
    return words;
}

}  // namespace ttr::formula
