#include "ttr/theory/exact.hpp"

#include <algorithm>
#include <utility>

#include "ttr/number/algebraic.hpp"
#include "ttr/theory/limits.hpp"

namespace ttr {
namespace {

/// A rational multiple of a symbol such as sqrt(5) or y^2. The symbol 1 is empty.
struct Term {
    Rational coefficient;
    ExactForm symbol;
};

/// The terms of a number, in the order of writing. None is zero.
using Terms = std::vector<Term>;

const NumberField& field_of(int order) {
    limits::require_exact_order(order);
    return NumberField::cosine(order + 1);
}

Terms powers_of_y(const Polynomial& polynomial) {
    Terms terms;
    for (long k = polynomial.degree(); k >= 0; --k) {
        const std::string power = std::to_string(k);
        ExactForm symbol;
        if (k > 0) symbol = k == 1 ? ExactForm{"y", "y"} : ExactForm{"y^" + power, "y^{" + power + '}'};
        if (Rational a = polynomial.coefficient(k); !a.is_zero()) terms.push_back({std::move(a), std::move(symbol)});
    }
    return terms;
}

/// u + v y, where y is the larger root of a y^2 + b y + c. The root comes first unless only the rational is positive.
Terms surd(const Polynomial& value, const Polynomial& quadratic) {
    const Rational a = quadratic.coefficient(2);
    const Rational b = quadratic.coefficient(1);
    Rational radicand = b * b - 4 * a * quadratic.coefficient(0);
    Rational outside = 1;
    for (const auto& [prime, exponent] : prime_factors(radicand)) outside *= pow(prime, exponent / 2);
    radicand /= outside * outside;

    const Rational v = value.coefficient(1) / (2 * a);
    const Rational rational = value.coefficient(0) - v * b;
    const std::string root = radicand.to_string();
    Terms terms{{v * outside, {"sqrt(" + root + ')', "\\sqrt{" + root + '}'}}};
    if (!rational.is_zero()) terms.push_back({rational, {}});
    if (v < 0 && rational > 0) std::ranges::reverse(terms);
    return terms;
}

Terms terms_of(const Algebraic& value, const NumberField& field) {
    if (field.degree() == 2 && !value.to_rational()) return surd(value.polynomial(), field.minimal_polynomial());
    return powers_of_y(value.polynomial());
}

/// The positive rational that leaves coprime integers when it is divided out.
Rational content(const Terms& terms) {
    Rational result = 0;
    for (const Term& term : terms) result = gcd(result, term.coefficient);
    return result;
}

/// The sum of the terms times `scale`, which must clear their denominators.
ExactForm sum(const Terms& terms, const Rational& scale) {
    if (terms.empty()) return {"0", "0"};
    ExactForm form;
    for (const auto& [coefficient, symbol] : terms) {
        const Rational integer = coefficient * scale;
        std::string text = integer < 0 ? "-" : "";
        if (integer > 0 && !form.formula.empty()) text += '+';
        const bool shows_integer = symbol.formula.empty() || abs(integer) != 1;
        if (shows_integer) text += abs(integer).to_string();
        form.formula += text + (shows_integer && !symbol.formula.empty() ? "*" : "") + symbol.formula;
        form.latex += text + symbol.latex;
    }
    return form;
}

ExactForm bracketed(const ExactForm& form) {
    return {'(' + form.formula + ')', '(' + form.latex + ')'};
}

std::string fraction(const std::string& numerator, const Rational& denominator) {
    return denominator == 1 ? numerator : "\\frac{" + numerator + "}{" + denominator.to_string() + '}';
}

std::string over(const Rational& denominator) {
    return denominator == 1 ? "" : '/' + denominator.to_string();
}

/// As in Table 2: integers over one denominator. A polynomial stays out of \frac, where no line can break.
ExactForm form_of(const Algebraic& value, const NumberField& field) {
    const Terms terms = terms_of(value, field);
    const Rational denominator = content(terms).denominator();
    if (denominator == 1) return sum(terms, 1);

    const bool negated = std::ranges::all_of(terms, [](const Term& term) { return term.coefficient < 0; });
    const std::string sign = negated ? "-" : "";
    const ExactForm top = sum(terms, negated ? -denominator : denominator);
    const ExactForm factor = terms.size() > 1 ? bracketed(top) : top;
    return {
        sign + factor.formula + over(denominator),
        sign + (field.degree() <= 2 ? fraction(top.latex, denominator) : fraction("1", denominator) + factor.latex)};
}

/// pi times a positive value, as in Table 3: the common factor stands before pi.
ExactForm form_of_pi_times(const Algebraic& value, const NumberField& field) {
    const Terms terms = terms_of(value, field);
    const Rational common = content(terms);
    const Rational denominator = common.denominator();
    const ExactForm pi = sum({{common.numerator(), {"pi", "\\pi"}}}, 1);
    if (value.to_rational()) return {pi.formula + over(denominator), fraction(pi.latex, denominator)};

    const ExactForm rest = bracketed(sum(terms, 1 / common));
    return {pi.formula + '*' + rest.formula + over(denominator), field.degree() <= 2
                                                                     ? fraction(pi.latex + rest.latex, denominator)
                                                                     : fraction(pi.latex, denominator) + rest.latex};
}

}  // namespace

bool has_square_root_form(int order) {
    // The degree of y is phi(2n)/2, and phi(m) <= 4 needs m <= 12.
    return order <= 5;
}

std::vector<ExactForm> exact_values(int order, Basis basis) {
    const NumberField& field = field_of(order);
    std::vector<ExactForm> forms;
    for (const Algebraic& value : coefficients(order, basis, field.generator())) forms.push_back(form_of(value, field));
    return forms;
}

double bytes_for_exact_values(int order) {
    // Each of about J values has an integer for each power of y, held as a number and as two texts.
    const double bytes_per_integer = 100.0 + order / 2.0;
    return (order + 2.0) * static_cast<double>(field_of(order).degree()) * bytes_per_integer;
}

Summary<ExactForm> exact_summary(int order) {
    const NumberField& field = field_of(order);
    const Algebraic y = field.generator();
    return {.error_constant = form_of(closed_form::error_constant(y), field),
            .area = form_of_pi_times(closed_form::area_over_pi(order, y), field),
            .delta_at_minus_one = form_of(closed_form::delta_at_minus_one(order, y), field)};
}

ExactForm minimal_polynomial(int order) {
    return sum(powers_of_y(field_of(order).minimal_polynomial()), 1);
}

}  // namespace ttr
