#include "ttr/method/input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "ttr/error.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/formula/tokens.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::method {
namespace {

using formula::Kind;
using formula::Node;

constexpr std::string_view spaces = " \t\r\n";

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(spaces), text.size()));
    return text.substr(0, text.find_last_not_of(spaces) + 1);
}

std::vector<std::string_view> entries_of(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('[') && text.ends_with(']')) text = trimmed(text.substr(1, text.size() - 2));
    if (text.empty()) return {};
    // Never both, or the decimal commas of "0,89 0,68" would give four numbers.
    const std::string_view separators = text.find(',') != std::string_view::npos ? "," : spaces;
    std::vector<std::string_view> entries;
    for (std::size_t end = 0; end != std::string_view::npos; text = trimmed(text.substr(end + 1))) {
        end = text.find_first_of(separators);
        entries.push_back(trimmed(text.substr(0, end)));
    }
    return entries;
}

std::optional<Rational> decimal(std::string_view text) {
    constexpr std::string_view typographic_minus = "\u2212";
    std::string plain(trimmed(text));
    for (auto at = plain.find(typographic_minus); at != std::string::npos; at = plain.find(typographic_minus, at)) {
        plain.replace(at, typographic_minus.size(), "-");
    }
    return Rational::from_decimal(plain);
}

Rational parse_entry(std::string_view entry, const std::string& place) {
    if (entry.empty()) throw InputError(place + " is empty. Write a number there, or remove a comma.");
    const std::size_t slash = entry.find('/');
    const auto above = decimal(entry.substr(0, slash));
    const auto below = slash == std::string_view::npos ? Rational(1) : decimal(entry.substr(slash + 1));
    if (!above || !below) {
        throw InputError(fmt::format("{} is '{}'. Write decimals or fractions with commas between, as in 0.5,-2,3/2.",
                                     place, excerpt(entry)));
    }
    if (below->is_zero()) {
        throw InputError(fmt::format("{} is '{}', which divides by zero. Change it.", place, excerpt(entry)));
    }
    return *above / *below;
}

[[noreturn]] void fail(const Node& node, std::string_view message) {
    throw InputError(formula::point_at(node.span, message));
}

void require_size(const Node& node, const Rational& degree, const Rational& bits) {
    if (degree > max_degree) {
        fail(node, fmt::format("the degree passes the limit of {} here; use a method with fewer steps", max_degree));
    }
    if (bits > max_coefficient_bits) {
        fail(node, fmt::format("a coefficient passes the limit of {} bits here; use fewer digits or a lower power",
                               max_coefficient_bits));
    }
}

Quotient checked(const Node& node, Quotient value) {
    TimeLimit::poll();
    require_size(node, value.degree(), value.bits());
    return value;
}

Quotient reciprocal(const Node& node, const Quotient& value) {
    if (value.numerator().is_zero()) fail(node, "this is zero, so it cannot be divided by; change it");
    return pow(value, -1);
}

Quotient evaluate(const Node& node);

/// By squaring, so that a power past the limits is refused before it is formed.
Quotient power(const Node& node) {
    Quotient base = evaluate(node[0]);
    const Quotient exponent = evaluate(node[1]);
    const Rational count = exponent.numerator().coefficient(0);
    if (exponent.degree() > 0 || !count.is_integer()) {
        fail(node[1], "delta must be a rational function of z; make this exponent a whole number");
    }
    require_size(node, abs(count) * base.degree(), abs(count));
    if (count < 0) base = reciprocal(node[0], base);
    Quotient result(1);
    for (long left = abs(count).to_long().value_or(0); left > 0; left /= 2) {
        if (left % 2 == 1) result = checked(node, result * base);
        if (left > 1) base = checked(node, pow(base, 2));
    }
    return result;
}

Quotient chain(const Node& node) {
    const bool is_sum = node.kind == Kind::terms;
    Quotient result(is_sum ? 0 : 1);
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        Quotient operand = evaluate(node[k]);
        if (node.inverted[k]) operand = is_sum ? -operand : reciprocal(node[k], operand);
        result = checked(node[k], is_sum ? result + operand : result * operand);
    }
    return result;
}

Quotient evaluate(const Node& node) {
    if (node.is(formula::Name::z)) return Quotient(Polynomial::monomial(1));
    if (node.kind == Kind::number) return checked(node, Quotient(node.number));
    if (node.kind == Kind::power) return power(node);
    if (node.kind == Kind::terms || node.kind == Kind::factors) return chain(node);
    fail(node, "delta must be a rational function of z with rational coefficients; use only z, decimals and + - * / ^");
}

}  // namespace

std::vector<Rational> parse_list(std::string_view text, std::string_view name, long max_length) {
    const std::vector<std::string_view> entries = entries_of(text);
    if (entries.empty()) throw InputError(fmt::format("the list {} is empty. Give it at least one number.", name));
    if (std::ssize(entries) > max_length) {
        throw InputError(fmt::format("the list {} has {} numbers, and the limit is {}. Use a method with fewer steps.",
                                     name, entries.size(), max_length));
    }
    std::vector<Rational> values;
    Rational common_denominator = 1;
    Rational largest;
    for (const std::string_view entry : entries) {
        const std::string place = fmt::format("entry {} of the list {}", values.size() + 1, name);
        values.push_back(parse_entry(entry, place));
        common_denominator = lcm(common_denominator, values.back().denominator());
        largest = std::max(largest, abs(values.back()));
        if ((largest * common_denominator).bits() + common_denominator.bits() > max_coefficient_bits) {
            throw InputError(
                fmt::format("at {}, the numbers pass the limit of {} bits over their common denominator. "
                            "Use fewer digits or smaller exponents.",
                            place, max_coefficient_bits));
        }
    }
    return values;
}

Quotient parse_delta(std::string_view text) {
    const formula::Expression tree = formula::parse_expression(text, formula::Dialect::delta);
    try {
        const TimeLimit limit(max_seconds);
        return evaluate(*tree);
    } catch (const TooExpensive&) {
        throw InputError("the formula for delta takes too long to expand. Write it with fewer operations.");
    }
}

std::string excerpt(std::string_view text) {
    return formula::Span{std::make_shared<const std::string>(text), 0, text.size()}.excerpt();
}

}  // namespace ttr::method
