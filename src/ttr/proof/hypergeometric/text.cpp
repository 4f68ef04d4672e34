#include "ttr/proof/hypergeometric/text.hpp"

#include <algorithm>
#include <cctype>
#include <cstdlib>

namespace ttr::proof::hypergeometric {
namespace {

std::string bracketed(const std::string& text) {
    const bool is_word = std::ranges::all_of(text, [](unsigned char c) { return std::isalnum(c) != 0 || c == '\''; });
    return is_word ? text : "(" + text + ")";
}

std::string raised(const std::string& base, long exponent) {
    return exponent == 1 ? base : base + "^" + std::to_string(exponent);
}

void append(std::string& list, const std::string& separator, const std::string& item) {
    list += list.empty() ? item : separator + item;
}

}  // namespace

/// Factors above and below one line.
class Printer::Product {
public:
    explicit Product(const Rational& constant) : sign_(constant.sign()) {
        if (abs(constant.numerator()) != 1) add(abs(constant.numerator()).to_string(), 1);
        if (!constant.is_integer()) add(constant.denominator().to_string(), -1);
    }

    void add(const std::string& base, long exponent) {
        append(exponent > 0 ? above_ : below_, "*", raised(base, std::labs(exponent)));
        if (exponent < 0) ++divisors_;
    }

    [[nodiscard]] std::string text() const {
        std::string top = (sign_ < 0 ? "-" : "") + (above_.empty() ? "1" : above_);
        if (divisors_ == 0) return top;
        return divisors_ == 1 ? top + "/" + below_ : top + "/(" + below_ + ")";
    }

private:
    int sign_;
    std::string above_;
    std::string below_;
    int divisors_ = 0;
};

Printer::Printer() {
    name(slot::t, "t");
    name(slot::pi, "pi");
    name(slot::factor, "z");
    name(slot::order, "J");
}

void Printer::name_roots(const std::vector<Poly>& squares) {
    int slot = slot::root;
    for (const Poly& square : squares) name(slot++, "sqrt(" + text(square) + ")");
}

std::string Printer::text(const Poly& value) const {
    std::string result;
    for (const auto& [coefficient, exponents] : value.terms()) {
        Product monomial(coefficient);
        for (int slot = 0; slot < Poly::variable_count; ++slot) {
            if (exponents.at(slot) > 0) monomial.add(name(slot), exponents.at(slot));
        }
        append(result, coefficient.sign() < 0 ? "" : "+", monomial.text());
    }
    return result.empty() ? "0" : result;
}

Printer::Product Printer::factors(const Ratio& ratio) const {
    if (ratio.is_zero()) return Product(0);
    auto [constant, powers] = ratio.above().factor();
    for (const auto& [base, multiplicity] : ratio.below().factor().powers) powers.emplace_back(base, -multiplicity);
    for (const auto& [base, multiplicity] : powers) constant *= ttr::pow(base.content(), multiplicity);
    // FLINT's order differs between its versions.
    std::vector<std::pair<std::string, long>> texts;
    texts.reserve(powers.size());
    for (const auto& [base, multiplicity] : powers)
        texts.emplace_back(bracketed(text(base / base.content())), multiplicity);
    std::ranges::sort(texts, {}, [](const auto& power) { return std::pair(power.first.size(), power.first); });
    Product product(constant);
    for (const auto& [base, multiplicity] : texts) product.add(base, multiplicity);
    return product;
}

Printer::Product Printer::factors(const Term& term) const {
    Product product = factors(term.coefficient);
    for (const auto& [slot, base] : term.bases) product.add(bracketed(factors(base).text()) + "^" + name(slot), 1);
    for (const Factorial& factorial : term.factorials) {
        const auto& [rule, top, exponent] = factorial;
        const Poly offset = rule - Poly::variable(slot::factor);
        if (factorial.is_plain()) {
            product.add(bracketed(text(top)) + "!", exponent);
        } else if (!offset.uses(slot::factor)) {
            product.add("gamma(" + text(top + offset + 1) + ")", exponent);
            product.add("gamma(" + text(offset + 1) + ")", -exponent);
        } else {
            product.add("prod(" + name(slot::factor) + "=1.." + text(top) + ", " + text(rule) + ")", exponent);
        }
    }
    for (const Sum& sum : term.sums) product.add(text(sum, inside(sum).factors(sum.term).text()), 1);
    return product;
}

std::string Printer::text(const Sum& sum, const std::string& term) const {
    return "sum(" + sum.name + "=" + text(sum.first) + ".." + text(sum.last) + ", " + term + ")";
}

Printer Printer::inside(const Sum& sum) const {
    Printer printer = *this;
    printer.name(sum.index, sum.name);
    return printer;
}

std::string Printer::combination(char function, int variable, const std::vector<Poly>& coefficients) const {
    std::string result;
    for (long i = std::ssize(coefficients) - 1; i >= 0; --i) {
        if (coefficients[i].is_zero()) continue;
        Product product = factors(coefficients[i]);
        const std::string argument = "(" + text(Poly::variable(variable) + i) + ")";
        product.add(function + (coefficients.size() > 1 ? argument : ""), 1);
        const std::string item = product.text();
        const bool is_subtracted = item.starts_with('-') && !result.empty();
        append(result, is_subtracted ? " - " : " + ", item.substr(is_subtracted ? 1 : 0));
    }
    return result;
}

Step Printer::step(const Sum& sum, int variable, const Certificate& certificate) const {
    const Printer inner = inside(sum);
    Product term(1);
    term.add("F", 1);
    for (const Sum& other : sum.term.sums) term.add(inner.factors(Term{1, {}, {}, {other}}).text(), 1);
    return {.method = certificate.order() == 0 ? "Gosper" : "Zeilberger",
            .scope = "",
            .sum = text(sum, term.text()),
            .term = inner.factors(sum.term.without_sums()).text(),
            .recurrence =
                combination('F', variable, certificate.coefficients) + " = G(" + sum.name + "+1) - G(" + sum.name + ")",
            .certificate = inner.factors(certificate.multiplier / sum.term.coefficient).text()};
}

Step Printer::induction(int variable, const std::vector<Poly>& coefficients) const {
    return {"induction", "", "", "", combination('D', variable, coefficients) + " = 0", ""};
}

}  // namespace ttr::proof::hypergeometric
