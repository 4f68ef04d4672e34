#include "ttr/formula/vocabulary.hpp"

namespace ttr::formula {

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
    if (dialect == Dialect::symbol || dialect == Dialect::data) {
        add({{"exp", F::exp, 1}, {"log", F::log, 1}, {"sinh", F::sinh, 1}, {"cosh", F::cosh, 1}, {"tanh", F::tanh, 1}});
        add({{"erf", F::erf, 1}, {"erfc", F::erfc, 1}, {"gamma", F::gamma, 1}, {"besselk", F::besselk, 2}});
    }
    if (dialect == Dialect::data) add({{"abs", F::abs, 1}, {"step", F::step, 1}});
    if (has_sums(dialect)) {
        add({{"U", F::U, 2}, {"dU", F::dU, 2}, {"binom", F::binom, 2}});
        add({{"c", F::c, 1}, {"p", F::p, 1}, {"A", F::A, 1}, {"delta", F::delta, 1}});
    }
    return words;
}

}  // namespace ttr::formula
