#include "ttr/formula/algebra.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "ttr/formula/vocabulary.hpp"

namespace ttr::formula {
namespace {

bool is_number(const Expression& expression, long value) {
    return expression->kind == Kind::number && expression->number == value;
}

std::string text_of(const Node& node) {
    std::string text;
    if (node.kind == Kind::call) {
        const std::vector<FunctionWord> words = functions_of(Dialect::data);
        text = std::ranges::find(words, node.function, &FunctionWord::function)->spelling;
        for (const Expression& argument : node.operands) {
            text.append(&argument == node.operands.data() ? "(" : ",").append(argument->span.text());
        }
        return text + ")";
    }
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        if (node.kind == Kind::power) {
            text += k == 0 ? "" : "^";
        } else if (node.inverted[k]) {
            text += node.kind == Kind::terms ? "-" : k == 0 ? "1/" : "/";
        } else if (k > 0) {
            text += node.kind == Kind::terms ? "+" : "*";
        }
        const bool is_bare = node[k].kind == Kind::name || node[k].kind == Kind::call ||
                             (node[k].kind == Kind::number && node[k].number.is_integer() && node[k].number >= 0);
        text.append(is_bare ? "" : "(").append(node[k].span.text()).append(is_bare ? "" : ")");
    }
    return text;
}

Expression finished(Node node, std::string text) {
    node.span = {std::make_shared<const std::string>(std::move(text))};
    node.span.end = node.span.source->size();
    return make_expression(std::move(node));
}

Expression finished(Node node) {
    std::string text = text_of(node);
    return finished(std::move(node), std::move(text));
}

Expression joined(Kind kind, std::vector<Expression> operands, std::vector<bool> inverted) {
    Node node;
    node.kind = kind;
    node.operands = std::move(operands);
    node.inverted = std::move(inverted);
    return finished(std::move(node));
}

}  // namespace

Expression number(const Rational& value) {
    Node node;
    node.number = value;
    return finished(std::move(node), value.to_string());
}

Expression complex_number(std::complex<double> value) {
    return number(Rational::from_double(value.real())) +
           number(Rational::from_double(value.imag())) * variable(Name::i);
}

Expression variable(Name name) {
    Node node;
    node.kind = Kind::name;
    node.name = name;
    if (name == Name::u) return finished(std::move(node), "u");
    for (const Dialect dialect : {Dialect::symbol, Dialect::data}) {
        for (const NameWord& word : names_of(dialect)) {
            if (word.name == name) return finished(std::move(node), std::string(word.spelling));
        }
    }
    throw std::logic_error("not a name of symbols or data");
}

Expression called(Function function, std::vector<Expression> arguments) {
    Node node;
    node.kind = Kind::call;
    node.function = function;
    node.operands = std::move(arguments);
    return finished(std::move(node));
}

Expression operator+(const Expression& a, const Expression& b) {
    if (is_number(a, 0) || is_number(b, 0)) return is_number(a, 0) ? b : a;
    return joined(Kind::terms, {a, b}, {false, false});
}

Expression operator-(const Expression& a, const Expression& b) {
    if (is_number(b, 0)) return a;
    return is_number(a, 0) ? joined(Kind::terms, {b}, {true}) : joined(Kind::terms, {a, b}, {false, true});
}

Expression operator*(const Expression& a, const Expression& b) {
    if (is_number(a, 0) || is_number(b, 1)) return a;
    if (is_number(b, 0) || is_number(a, 1)) return b;
    return joined(Kind::factors, {a, b}, {false, false});
}

Expression operator/(const Expression& a, const Expression& b) {
    if (is_number(a, 0) || is_number(b, 1)) return a;
    return is_number(a, 1) ? joined(Kind::factors, {b}, {true}) : joined(Kind::factors, {a, b}, {false, true});
}

Expression power(const Expression& base, const Expression& exponent) {
    if (is_number(exponent, 0)) return number(1);
    return is_number(exponent, 1) ? base : joined(Kind::power, {base, exponent}, {});
}

Expression with_operands(Node node, std::vector<Expression> operands) {
    node.operands = std::move(operands);
    return finished(std::move(node));
}

Expression substituted(const Expression& formula, Name name, const Expression& value) {
    if (formula->is(name)) return value;
    if (!any_node(*formula, [name](const Node& node) { return node.is(name); })) return formula;
    Node node = *formula;
    for (Expression& operand : node.operands) operand = substituted(operand, name, value);
    return finished(std::move(node));
}

}  // namespace ttr::formula
