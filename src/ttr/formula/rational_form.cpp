#include "ttr/formula/rational_form.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>

#include "ttr/formula/point.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::formula {
namespace {

constexpr long most_degree = 32;
constexpr long most_bits = 1 << 14;

Ratio reduced(const Polynomial& numerator, const Polynomial& denominator) {
    TimeLimit::poll();
    const Polynomial common = gcd(numerator, denominator) * denominator.coefficient(denominator.degree());
    return {numerator / common, denominator / common};
}

Ratio operator+(const Ratio& a, const Ratio& b) {
    return reduced(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

Ratio operator-(const Ratio& a) {
    return {-a.numerator, a.denominator};
}

Ratio operator*(const Ratio& a, const Ratio& b) {
    return reduced(a.numerator * b.numerator, a.denominator * b.denominator);
}

std::optional<RationalForm> if_modest(RationalForm form) {
    for (const Polynomial* p :
         {&form.real.numerator, &form.real.denominator, &form.imag.numerator, &form.imag.denominator}) {
        if (p->degree() > most_degree || p->bits() > most_bits) return std::nullopt;
    }
    return form;
}

std::optional<RationalForm> sum(const RationalForm& a, const RationalForm& b, bool subtract) {
    return if_modest({a.real + (subtract ? -b.real : b.real), a.imag + (subtract ? -b.imag : b.imag)});
}

std::optional<RationalForm> product(const RationalForm& a, RationalForm b, bool divide) {
    if (divide) {
        const Ratio norm = b.real * b.real + b.imag * b.imag;
        if (norm.numerator.is_zero()) return std::nullopt;
        const Ratio inverse{norm.denominator, norm.numerator};
        b = {b.real * inverse, -b.imag * inverse};
    }
    return if_modest({a.real * b.real + -(a.imag * b.imag), a.real * b.imag + a.imag * b.real});
}

std::optional<RationalForm> power(const Node& node) {
    const auto exponent = exact_value(node[1]);
    if (!exponent || !exponent->is_integer() || abs(*exponent) > most_degree) return std::nullopt;
    const auto base = rational_form(node[0]);
    if (!base) return std::nullopt;
    std::optional<RationalForm> result = RationalForm{{1}};
    for (long k = std::abs(*exponent->to_long()); k > 0 && result; --k) {
        result = product(*result, *base, exponent->sign() < 0);
    }
    return result;
}

}  // namespace

std::optional<RationalForm> rational_form(const Node& node) {
    if (const auto value = exact_value(node)) return if_modest({{*value}});
    if (node.is(Name::s)) return RationalForm{{Polynomial::monomial(1)}};
    if (node.is(Name::i)) return RationalForm{{0}, {1}};
    if (node.kind == Kind::power) return power(node);
    if (node.kind != Kind::terms && node.kind != Kind::factors) return std::nullopt;
    SplitFormula split = split_chain(node);
    if (!split.others.empty()) return std::nullopt;
    return std::move(split.rational);
}

SplitFormula split_chain(const Node& chain) {
    const bool is_sum = chain.kind == Kind::terms;
    SplitFormula split{{{is_sum ? 0 : 1}}, {}};
    for (std::size_t k = 0; k < chain.operands.size(); ++k) {
        auto form = rational_form(chain[k]);
        if (form)
            form = is_sum ? sum(split.rational, *form, chain.inverted[k])
                          : product(split.rational, *form, chain.inverted[k]);
        if (form) {
            split.rational = std::move(*form);
        } else {
            split.others.push_back(k);
        }
    }
    return split;
}

}  // namespace ttr::formula
