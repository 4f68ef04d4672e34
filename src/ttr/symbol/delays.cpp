#include "ttr/symbol/delays.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <stdexcept>
#include <string>

#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/symbol/growth.hpp"
#include "ttr/symbol/linear_part.hpp"

namespace ttr::symbol {
namespace {

using formula::Expression;
using formula::Function;
using formula::Kind;
using formula::Node;
using formula::number;

constexpr std::size_t most_echoes = 400;
constexpr std::size_t most_monomials = 100;

void require(bool is_possible) {
    if (!is_possible) throw std::domain_error("the symbol is no series in its delays");
}

/// erfc(z) falls as e^(-z^2), if z grows to the right.
Rational delay_of_erfc(const Expression& z) {
    const bool grows = !is_constant(*z) && value_at(*z, {power_of_two(64)}).value.real().is_positive();
    return grows ? linear_part(z * z).slope : 0;
}

/// The slope a > 0 of the argument of a gamma function, and else 0.
Rational slope_in_gamma(const Node& node) {
    return node.is(Function::gamma) ? std::max(linear_part(node.operands[0]).slope, Rational(0)) : Rational(0);
}

/// gamma(a s + b) goes as a^(a s) (s/e)^(a s), times a power. In a causal quotient the second factors cancel, and the
/// first leave a delay unless all a are equal.
bool has_unlike_gammas(const Node& symbol) {
    std::set<Rational> slopes;
    return any_node(symbol, [&slopes](const Node& node) {
        if (Rational slope = slope_in_gamma(node); !slope.is_zero()) slopes.insert(std::move(slope));
        return slopes.size() > 1;
    });
}

/// The power of each atom. An atom is a formula without a delay.
using Monomial = std::map<std::size_t, long>;
using Coefficient = std::map<Monomial, Rational>;

/// The sum of coefficient e^(-delay s). It is complete up to the delay `reach`.
struct DelaySeries {
    std::map<Rational, Coefficient> terms;
    std::optional<Rational> reach{};

    [[nodiscard]] Rational first_delay() const { return terms.empty() ? reach.value_or(0) : terms.begin()->first; }

    void cut_at(const std::optional<Rational>& delay) {
        if (delay && (!reach || *delay < *reach)) reach = delay;
        if (reach) terms.erase(terms.upper_bound(*reach), terms.end());
    }

    void add(const Rational& delay, const Monomial& monomial, const Rational& factor) {
        if (reach && delay > *reach) return;
        Coefficient& coefficient = terms[delay];
        if ((coefficient[monomial] += factor).is_zero()) coefficient.erase(monomial);
        require(coefficient.size() <= most_monomials);
        if (coefficient.empty()) terms.erase(delay);
        require(terms.size() <= most_echoes);
    }

    void add(const DelaySeries& other, const Rational& factor) {
        cut_at(other.reach);
        for (const auto& [delay, coefficient] : other.terms) {
            for (const auto& [monomial, own] : coefficient) add(delay, monomial, factor * own);
        }
    }
};

DelaySeries operator*(const DelaySeries& a, const DelaySeries& b) {
    DelaySeries product;
    if (a.reach) product.cut_at(*a.reach + b.first_delay());
    if (b.reach) product.cut_at(*b.reach + a.first_delay());
    for (const auto& [a_delay, a_coefficient] : a.terms) {
        for (const auto& [b_delay, b_coefficient] : b.terms) {
            if (product.reach && a_delay + b_delay > *product.reach) break;
            for (const auto& [a_monomial, a_factor] : a_coefficient) {
                for (auto [monomial, factor] :
                     std::vector<std::pair<Monomial, Rational>>(b_coefficient.begin(), b_coefficient.end())) {
                    for (const auto& [atom, exponent] : a_monomial) {
                        if ((monomial[atom] += exponent) == 0) monomial.erase(atom);
                    }
                    product.add(a_delay + b_delay, monomial, a_factor * factor);
                }
            }
        }
    }
    return product;
}

class Expansion {
public:
    /// An infinite series is kept up to `span` past its first delay.
    Expansion(const Node& symbol, Rational span) : span_(std::move(span)), gammas_delay_(has_unlike_gammas(symbol)) {}

    DelaySeries operator()(const Expression& expression) {
        const Node& node = *expression;
        if (!has_delay(node)) return plain(expression);
        if (node.kind == Kind::call) return call(expression);
        if (node.kind == Kind::power) {
            if (is_constant(node[0]))
                return exponential(node.operands[1] * called(Function::log, {node.operands[0]}), 1);
            const std::optional<Rational> exponent = exact_value(node[1]);
            require(exponent.has_value());
            return power((*this)(node.operands[0]), *exponent);
        }
        DelaySeries result = node.kind == Kind::terms ? DelaySeries() : plain(number(1));
        for (std::size_t k = 0; k < node.operands.size(); ++k) {
            const DelaySeries operand = (*this)(node.operands[k]);
            if (node.kind == Kind::terms) {
                result.add(operand, node.inverted[k] ? -1 : 1);
            } else {
                result = result * (node.inverted[k] ? power(operand, -1) : operand);
            }
        }
        return result;
    }

    /// A single monomial keeps its factor apart, so that equal echoes have equal formulas.
    [[nodiscard]] Echo echo(const Rational& delay, const Coefficient& coefficient) const {
        Echo echo{delay, coefficient.begin()->second, number(0), has_front_};
        for (const auto& [monomial, factor] : coefficient) {
            Expression product = number(factor / echo.factor);
            for (const auto& [atom, exponent] : monomial)
                product = product * formula::power(atoms_[atom], number(exponent));
            echo.symbol = echo.symbol + product;
        }
        return echo;
    }

    [[nodiscard]] bool has_delay(const Node& formula) const {
        return any_node(formula, [this](const Node& node) {
            if (node.is(Function::gamma))
                return gammas_delay_ && !slope_in_gamma(node).is_zero() && slope_in_gamma(node) != 1;
            if (node.kind == Kind::power) return is_constant(node[0]) && !linear_part(node.operands[1]).slope.is_zero();
            if (node.is(Function::erf) || node.is(Function::erfc)) return !delay_of_erfc(node.operands[0]).is_zero();
            const auto delaying = {Function::exp,  Function::sinh,    Function::cosh,   Function::tanh,
                                   Function::coth, Function::besselk, Function::besseli};
            return node.kind == Kind::call && std::ranges::count(delaying, node.function) > 0 &&
                   !linear_part(node.operands.back()).slope.is_zero();
        });
    }

private:
    DelaySeries plain(const Expression& formula, const Rational& delay = 0) {
        DelaySeries series;
        if (const std::optional<Rational> exact = exact_value(*formula)) {
            series.add(delay, {}, *exact);
            return series;
        }
        const auto [entry, is_new] = atom_ids_.emplace(formula->span.text(), atoms_.size());
        if (is_new) atoms_.push_back(formula);
        series.add(delay, {{entry->second, 1}}, 1);
        return series;
    }

    [[nodiscard]] Expression formula_of(const Coefficient& coefficient) const {
        const Echo whole = echo(0, coefficient);
        return number(whole.factor) * whole.symbol;
    }

    /// e^(sign z).
    DelaySeries exponential(const Expression& z, long sign) {
        require(!has_delay(*z));
        const auto [slope, rest] = linear_part(z);
        const Expression exponent = sign > 0 ? rest : number(0) - rest;
        return plain(exact_value(*rest) == Rational(0) ? number(1) : called(Function::exp, {exponent}), -sign * slope);
    }

    DelaySeries hyperbolic(const Expression& z, long sign) {
        DelaySeries series;
        series.add(exponential(z, 1), Rational(1, 2));
        series.add(exponential(z, -1), Rational(sign, 2));
        return series;
    }

    /// The series is first (1 + rest), where the rest has positive delays. Each of its coefficients becomes one atom,
    /// since their powers would cancel if they were multiplied out.
    struct Factored {
        Rational delay;
        Expression first;
        DelaySeries rest;
    };
    Factored factored(const DelaySeries& series) {
        require(!series.terms.empty());
        Factored result{series.first_delay(), formula_of(series.terms.begin()->second), {{}, span_}};
        if (series.reach) result.rest.cut_at(*series.reach - result.delay);
        for (const auto& [delay, coefficient] : series.terms) {
            if (delay > result.delay)
                result.rest.add(plain(formula_of(coefficient) / result.first, delay - result.delay), 1);
        }
        return result;
    }

    /// The sum of c_k x^k, where c_0 = 1 and c_k = c_(k-1) ratio(k).
    template <class Ratio>
    DelaySeries taylor(const DelaySeries& x, const Ratio& ratio) {
        DelaySeries sum = plain(number(1));
        DelaySeries term = sum;
        Rational factor = 1;
        for (long k = 1; !term.terms.empty(); ++k) {
            term = term * x;
            term.cut_at(x.reach);
            sum.add(term, factor *= ratio(k));
        }
        return sum;
    }

    DelaySeries power(const DelaySeries& base, const Rational& exponent) {
        const auto [delay, first, rest] = factored(base);
        // The phase of e^(-as) passes the cut again and again.
        require(exponent.is_integer() || delay.is_zero());
        return plain(formula::power(first, number(exponent)), delay * exponent) *
               taylor(rest, [&](long k) { return (exponent - k + 1) / k; });
    }

    DelaySeries logarithm(const DelaySeries& argument) {
        const auto [delay, first, rest] = factored(argument);
        require(delay.is_zero());
        DelaySeries series = rest * taylor(rest, [](long k) { return Rational(-k, k + 1); });
        if (exact_value(*first) != Rational(1)) series.add(plain(called(Function::log, {first})), 1);
        return series;
    }

    DelaySeries call(const Expression& expression) {
        const Expression& z = expression->operands.back();
        switch (expression->function) {
                // clang-format off
            case Function::exp: return exponential(z, 1);
            case Function::sinh: return hyperbolic(z, -1);
            case Function::cosh: return hyperbolic(z, 1);
            case Function::tanh: return hyperbolic(z, -1) * power(hyperbolic(z, 1), -1);
            case Function::coth: return hyperbolic(z, 1) * power(hyperbolic(z, -1), -1);
            case Function::sqrt: return power((*this)(z), Rational(1, 2));
            case Function::log: return logarithm((*this)(z));
                // clang-format on
            case Function::erf:
                return (*this)(number(1) - called(Function::erfc, {z}));
            case Function::erfc:
                require(!has_delay(*z));
                return without_delay(expression, delay_of_erfc(z));
            case Function::gamma:
                return gamma(expression);
            default:
                break;
        }
        // K decays as e^(-z). I grows as e^z, and has a second front e^(-z) that no formula of ours takes out.
        const bool is_growing = expression->is(Function::besseli);
        require((is_growing || expression->is(Function::besselk)) && !has_delay(*z));
        const Rational delay = linear_part(z).slope * (is_growing ? -1 : 1);
        has_front_ = has_front_ || is_growing;
        return without_delay(expression, delay);
    }

    DelaySeries gamma(const Expression& expression) {
        require(!has_delay((*expression)[0]));
        const Rational slope = slope_in_gamma(*expression);
        // With the logarithm as a formula, this cancels exactly when the atom is evaluated.
        const Expression exponent =
            number(-slope) * called(Function::log, {number(slope)}) * formula::variable(formula::Name::s);
        return plain(called(Function::exp, {exponent}) * expression, linear_part(exponent).slope);
    }

    DelaySeries without_delay(const Expression& formula, const Rational& delay) {
        return plain(called(Function::exp, {number(delay) * formula::variable(formula::Name::s)}) * formula, delay);
    }

    Rational span_;
    bool gammas_delay_;
    std::vector<Expression> atoms_;
    std::map<std::string, std::size_t> atom_ids_;
    bool has_front_ = false;
};

}  // namespace

std::optional<std::vector<Echo>> echoes_of(const Expression& symbol, const Rational& end) {
    if (!Expansion(*symbol, end).has_delay(*symbol)) return std::vector{Echo{0, 1, symbol}};
    try {
        // Where first terms cancel, a series falls short of its span.
        for (const long spans : {1, 2, 4}) {
            Expansion expansion(*symbol, spans * end);
            DelaySeries series = expansion(symbol);
            if (series.reach && *series.reach < end) continue;
            series.cut_at(end);
            std::vector<Echo> echoes;
            for (const auto& [delay, coefficient] : series.terms) {
                echoes.push_back(expansion.echo(delay, coefficient));
                require(delay >= 0 && is_causal(echoes.back().symbol));
            }
            return echoes;
        }
    } catch (const std::domain_error&) {
        // The caller takes the symbol as it is.
    }
    return std::nullopt;
}

}  // namespace ttr::symbol
