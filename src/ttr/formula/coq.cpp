#include "ttr/formula/coq.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

namespace ttr::formula {
namespace {

/// Coq's levels of precedence. The lower binds tighter. A Σ counts as looser than a product, which its term takes in.
enum class Level { atom = 0, application = 10, power = 30, negation = 35, product = 40, big_sum = 41, sum = 50 };

struct Term {
    std::string text;
    Level level = Level::atom;

    /// For a place that takes no looser term than this.
    [[nodiscard]] std::string at(Level loosest) const { return level > loosest ? '(' + text + ')' : text; }
};

[[noreturn]] void refuse(const Node& node, std::string_view why) {
    throw Untranslatable(fmt::format("{} {}", node.span.excerpt(), why));
}

bool is_whole_literal(const Node& node) {
    return node.kind == Kind::number && node.is_integer;
}

bool is_negation(const Node& node) {
    return node.kind == Kind::terms && node.operands.size() == 1;
}

class Printer {
public:
    CoqProposition proposition(const Statement& statement, const std::vector<int>& orders) {
        std::vector<std::string> words;
        if (statement.depends_on_order()) {
            words.push_back(orders.empty() ? "forall J : Z, (2 <= J)%Z ->"
                                           : fmt::format("forall J : Z, In J [{}]%Z ->", fmt::join(orders, "; ")));
        }
        if (statement.range) {
            const auto& [index, first, last] = *statement.range;
            words.push_back(fmt::format("forall {} : Z, {}%Z ->", index.name, bind(index, *first, *last)));
        }
        outer_indices_ = bound_.size();
        constexpr std::array signs{"=", "<", "<=", ">", ">="};  // In the order of Relation.
        const std::string left = print(*statement.left).text;
        const std::string right = print(*statement.right).text;
        if (statement.uses(Name::t)) words.emplace_back("forall t : R,");
        words.insert(words.end(), hypotheses_.begin(), hypotheses_.end());
        return {fmt::format("{}", fmt::join(words, " ")),
                fmt::format("{} {} {}", left, signs.at(static_cast<std::size_t>(statement.relation)), right)};
    }

private:
    struct Bound {
        Index index;
        std::optional<Rational> least;
    };

    Term print(const Node& node) {
        switch (node.kind) {
            case Kind::number:
                return number(node.number);
            case Kind::name:
                return name(node);
            case Kind::index:
                return {node.index.name};
            case Kind::terms:
                return is_negation(node) ? negation(node[0]) : terms(node);
            case Kind::factors:
                return factors(node);
            case Kind::power:
                return power(node);
            case Kind::call:
                return call(node);
            case Kind::sum:
                return sum(node);
            default:
                refuse(node, "has no definition in Coq");
        }
    }

    /// The same text is an integer in Coq where one is expected.
    Term integer(const Node& node) {
        const auto is_other = [](const Node& part) { return part.kind == Kind::call || part.kind == Kind::power; };
        if (!node.is_integer || any_node(node, is_other)) refuse(node, "must be built from integers by +, - and *");
        return print(node);
    }

    static Term number(const Rational& value) {
        if (value.is_integer()) return {value.to_string(), value.sign() < 0 ? Level::negation : Level::atom};
        return {value.numerator().to_string() + " / " + value.denominator().to_string(), Level::product};
    }

    static Term name(const Node& node) {
        switch (node.name) {
            case Name::J:
                return {"J"};
            case Name::t:
                return {"t"};
            case Name::pi:
                return {"PI"};
            case Name::n:
                return {"J + 1", Level::sum};
            case Name::x:
                return {"x J", Level::application};
            case Name::y:
                return {"y J", Level::application};
            case Name::area:
                return {"area J (c J)", Level::application};
            default:
                refuse(node, "has no definition in Coq");
        }
    }

    Term negation(const Node& operand) {
        const Term term = print(operand);
        return {is_whole_literal(operand) ? '-' + term.at(Level::atom) : "- " + term.at(Level::power), Level::negation};
    }

    Term terms(const Node& node) {
        std::string text = node.inverted[0] ? negation(node[0]).text : print(node[0]).text;
        for (std::size_t k = 1; k < node.operands.size(); ++k) {
            text += (node.inverted[k] ? " - " : " + ") + print(node[k]).at(Level::big_sum);
        }
        return {text, Level::sum};
    }

    Term factors(const Node& node) {
        std::string text = node.inverted[0] ? "1" : print(node[0]).at(Level::product);
        for (std::size_t k = node.inverted[0] ? 0 : 1; k < node.operands.size(); ++k) {
            text += (node.inverted[k] ? " / " : " * ") + print(node[k]).at(Level::power);
            if (node.inverted[k]) assume_not_zero(node[k]);
        }
        return {text, Level::product};
    }

    void assume_not_zero(const Node& divisor) {
        if (!any_node(divisor, [](const Node& part) { return part.is(Name::t); })) return;
        for (std::size_t k = outer_indices_; k < bound_.size(); ++k) {
            if (divisor.depends_on(bound_[k].index)) refuse(divisor, "divides, and varies with both t and a sum");
        }
        const bool is_power = divisor.kind == Kind::power && is_whole_literal(divisor[1]) && divisor[1].number > 0;
        std::string hypothesis = print(is_power ? divisor[0] : divisor).text + " <> 0 ->";
        if (std::ranges::count(hypotheses_, hypothesis) == 0) hypotheses_.push_back(std::move(hypothesis));
    }

    Term power(const Node& node) {
        const std::string base = print(node[0]).at(Level::application);
        const bool is_natural = is_whole_literal(node[1]) && node[1].number.sign() >= 0;
        return {base + (is_natural ? " ^ " : " ^^ ") + integer(node[1]).at(Level::atom), Level::power};
    }

    Term sum(const Node& node) {
        const std::string range = bind(node.index, node[0], node[1]);
        const std::string summand = print(node[2]).at(Level::big_sum);
        bound_.pop_back();
        return {fmt::format("Σ {} {}", range, summand), Level::big_sum};
    }

    /// Brings the index into scope, and gives its range.
    std::string bind(const Index& index, const Node& first, const Node& last) {
        const std::string& word = index.name;
        const bool is_free = std::string_view("abdefghijklmqrsuvwz").find(word.front()) != std::string_view::npos &&
                             word.find_first_not_of("_0123456789", 1) == std::string::npos &&
                             std::ranges::none_of(bound_, [&](const Bound& outer) { return outer.index.name == word; });
        if (!is_free) throw Untranslatable(fmt::format("the index {} could hide another name in Coq", word));
        std::string range = fmt::format("({} <= {} <= {})", integer(first).text, word, integer(last).text);
        bound_.push_back({index, least_value(first)});
        return range;
    }

    /// Of an integer, where that is plain to see.
    [[nodiscard]] std::optional<Rational> least_value(const Node& node) const {
        if (node.kind == Kind::number) return node.number;
        if (node.is(Name::J)) return 2;
        if (node.is(Name::n)) return 3;
        if (node.kind == Kind::index) {
            return std::ranges::find(bound_, node.index.id, [](const Bound& bound) { return bound.index.id; })->least;
        }
        if (node.kind != Kind::terms) return std::nullopt;
        Rational total;
        for (std::size_t k = 0; k < node.operands.size(); ++k) {
            const std::optional<Rational> least = least_value(node[k]);
            if (!least || (node.inverted[k] && node[k].kind != Kind::number)) return std::nullopt;
            total += node.inverted[k] ? -*least : *least;
        }
        return total;
    }

    template <class... Terms>
    static Term applied(std::string_view function, const Terms&... arguments) {
        return {(std::string(function) + ... + (' ' + arguments.at(Level::atom))), Level::application};
    }

    Term call(const Node& node) {
        switch (node.function) {
            case Function::sqrt:
                return applied("sqrt", print(node[0]));
            case Function::sin:
                return applied("sin", print(node[0]));
            case Function::cos:
                return applied("cos", print(node[0]));
            case Function::tan:
                return applied("tan", print(node[0]));
            case Function::cot:
                return {fmt::format("cos {0} / sin {0}", print(node[0]).at(Level::atom)), Level::product};
            case Function::U:
                return applied("U", degree(node[0]), print(node[1]));
            case Function::dU:
                return applied("dU", degree(node[0]), print(node[1]));
            case Function::binom:
                return applied("binom", integer(node[0]), integer(node[1]));
            case Function::c:
                return applied("c J", integer(node[0]));
            case Function::A:
                return applied("A J (c J)", integer(node[0]));
            case Function::p:
                return applied("p J (c J)", integer(node[0]));
            case Function::delta:
                return applied("Re", applied("δ J (c J)", real_point(node[0])));
            default:
                refuse(node, "has no definition in Coq");
        }
    }

    /// Below -1, our U goes on by reflection and that of Definitions.v is zero.
    Term degree(const Node& node) {
        Term term = integer(node);
        const std::optional<Rational> least = least_value(node);
        if (!least || *least < -1) refuse(node, "is a degree that may be below -1");
        return term;
    }

    /// Where a complex number is expected, Coq would take the operations as complex ones.
    Term real_point(const Node& node) {
        Term term = print(node);
        if (term.level == Level::atom || (is_negation(node) && is_whole_literal(node[0]))) return term;
        return {'(' + term.text + ")%R"};
    }

    std::vector<Bound> bound_;
    /// How many of them are bound by a quantifier.
    std::size_t outer_indices_ = 0;
    std::vector<std::string> hypotheses_;
};

}  // namespace

CoqProposition to_coq(const Statement& statement, const std::vector<int>& orders) {
    return Printer().proposition(statement, orders);
}

}  // namespace ttr::formula
