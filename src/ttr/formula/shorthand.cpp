#include "ttr/formula/shorthand.hpp"

#include <fmt/format.h>

#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace ttr::formula {
namespace {

Span span_of(std::string text) {
    const std::size_t size = text.size();
    return {std::make_shared<const std::string>(std::move(text)), 0, size};
}

Expression one() {
    Node node;
    node.number = 1;
    node.span = span_of("1");
    return make_expression(std::move(node));
}

Expression applied(Function function, const Expression& argument, Span span) {
    Node node;
    node.kind = Kind::call;
    node.function = function;
    node.operands = {argument};
    node.span = std::move(span);
    return make_expression(std::move(node));
}

Expression difference(const Expression& a, const Expression& b) {
    const auto term = [](const Node& node) {
        const bool is_bare = node.kind == Kind::number || node.kind == Kind::name || node.kind == Kind::call;
        return is_bare ? std::string(node.span.text()) : fmt::format("({})", node.span.text());
    };
    Node node;
    node.kind = Kind::terms;
    node.operands = {a, b};
    node.inverted = {false, true};
    node.span = span_of(fmt::format("{}-{}", term(*a), term(*b)));
    return make_expression(std::move(node));
}

}  // namespace

Expression euler_number(const Span& span) {
    return applied(Function::exp, one(), span);
}

Expression exponential_of(const Expression& exponent) {
    return applied(Function::exp, exponent, span_of(fmt::format("exp({})", exponent->span.text())));
}

Expression indicator(const Expression& left, Relation relation, const Expression& right) {
    // Since step(0) = 1, a strict inequality is the negation of the opposite one.
    const bool is_strict = !satisfies(relation, 0);
    const Expression excess = satisfies(relation, 1) != is_strict ? difference(left, right) : difference(right, left);
    const Expression step = applied(Function::step, excess, span_of(fmt::format("step({})", excess->span.text())));
    return is_strict ? difference(one(), step) : step;
}

}  // namespace ttr::formula
