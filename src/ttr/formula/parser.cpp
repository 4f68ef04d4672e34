#include "ttr/formula/parser.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <atomic>

#include "ttr/error.hpp"
#include "ttr/formula/tokens.hpp"
#include "ttr/suggest.hpp"

namespace ttr::formula {
namespace {

/// Bounds the recursion of everything that walks a formula. A bracket, a sign and an exponent each count once.
constexpr int max_depth = 640;
/// Bounds the memory that short literals such as 1e999999 can claim.
constexpr long max_literal_bits = 1L << 24;

class Parser {
public:
    Parser(std::string_view text, Dialect dialect, std::vector<Binding> bindings)
        : tokens_(tokenize(text)),
          dialect_(dialect),
          names_(names_of(dialect)),
          functions_(functions_of(dialect)),
          scope_(std::move(bindings)) {}

    Expression whole_expression() {
        Expression result = terms();
        expect_end();
        return result;
    }

    Statement whole_statement() {
        Statement statement;
        statement.text = *next().span.source;
        if (next().text == "for") {
            ++position_;
            statement.range = bind_index();
            expect(":", "a colon after the range, as in: for k=1..J: LEFT = RIGHT");
        }
        statement.left = terms();
        statement.relation = relation();
        statement.right = terms();
        expect_end();
        return statement;
    }

private:
    [[nodiscard]] const Token& next() const { return tokens_[position_]; }

    bool accept(std::string_view symbol) {
        if (!next().is(symbol)) return false;
        ++position_;
        return true;
    }

    [[noreturn]] static void fail(const Token& token, std::string_view message) {
        throw InputError(point_at(token.span, message));
    }

    /// Fails where a complete operand is followed by something other than what is wanted.
    [[noreturn]] void fail_after_operand(std::string_view wanted) const {
        if (next().type == Token::Type::number || next().type == Token::Type::word || next().is("(")) {
            fail(next(), "an operator is missing here; write a product with *");
        }
        fail(next(), fmt::format("expected {}", wanted));
    }

    void expect(std::string_view symbol, std::string_view wanted) {
        if (!accept(symbol)) fail_after_operand(wanted);
    }

    void expect_end() const {
        if (next().is(")")) fail(next(), "this bracket closes nothing; remove it");
        if (next().type != Token::Type::end) fail_after_operand("an operator or the end of the formula");
    }

    Relation relation() {
        if (dialect_ == Dialect::claim) {
            if (accept("<")) return Relation::less;
            if (accept("<=")) return Relation::less_or_equal;
            if (accept(">")) return Relation::greater;
            if (accept(">=")) return Relation::greater_or_equal;
        }
        expect("=", "= here; a statement is LEFT = RIGHT");
        return Relation::equal;
    }

    /// Closes a node that began at the given token.
    [[nodiscard]] Expression finish(Kind kind, Node node, std::size_t first_token) const {
        node.kind = kind;
        node.span = tokens_[first_token].span;
        node.span.end = tokens_[position_ - 1].span.end;
        return make_expression(std::move(node));
    }

    Expression chain(Kind kind, std::string_view direct, std::string_view inverse, Expression (Parser::*operand)()) {
        const std::size_t start = position_;
        Expression first = (this->*operand)();
        if (!next().is(direct) && !next().is(inverse)) return first;
        Node node;
        node.operands = {std::move(first)};
        node.inverted = {false};
        while (next().is(direct) || next().is(inverse)) {
            node.inverted.push_back(tokens_[position_++].is(inverse));
            node.operands.push_back((this->*operand)());
        }
        return finish(kind, std::move(node), start);
    }

    Expression terms() { return chain(Kind::terms, "+", "-", &Parser::factors); }
    Expression factors() { return chain(Kind::factors, "*", "/", &Parser::nested); }

    Expression nested() {
        if (++depth_ > max_depth) {
            fail(next(), fmt::format("the formula is nested more than {} deep; simplify it", max_depth));
        }
        Expression result = signed_power();
        --depth_;
        return result;
    }

    Expression signed_power() {
        const std::size_t start = position_;
        if (accept("+")) return nested();
        Node node;
        if (accept("-")) {
            node.operands = {nested()};
            node.inverted = {true};
            return finish(Kind::terms, std::move(node), start);
        }
        Expression base = primary();
        if (!accept("^")) return base;
        node.operands = {std::move(base), nested()};
        return finish(Kind::power, std::move(node), start);
    }

    Expression primary() {
        if (next().type == Token::Type::number) return number();
        if (next().type == Token::Type::word) return word();
        if (!accept("(")) fail(next(), "expected a number, a name or an opening bracket");
        Expression inner = terms();
        expect(")", "a closing bracket");
        return inner;
    }

    Expression number() {
        const auto value = Rational::from_decimal(next().text);
        if (value) literal_bits_ += value->bits();
        if (!value || literal_bits_ > max_literal_bits) {
            fail(next(), "the formula's numbers have too many digits; use a smaller exponent");
        }
        Node node;
        node.number = *value;
        return finish(Kind::number, std::move(node), position_++);
    }

    Expression word() {
        const std::size_t start = position_++;
        const Token& token = tokens_[start];
        const auto function = std::ranges::find(functions_, token.text, &FunctionWord::spelling);
        const bool is_sum = token.text == "sum" && has_sums(dialect_);
        if (is_sum && accept("(")) return sum(start);
        if (function != functions_.end() && accept("(")) return call(*function, start);
        const auto bound = std::find_if(scope_.rbegin(), scope_.rend(),
                                        [&token](const Binding& binding) { return binding.name == token.text; });
        if (bound != scope_.rend())
            return bound->value->kind == Kind::index ? index(bound->value->index) : bound->value;
        if (is_sum || function != functions_.end()) {
            fail(token, fmt::format("{0} is a function; write {0}(...)", token.text));
        }
        const auto name = std::ranges::find(names_, token.text, &NameWord::spelling);
        if (name == names_.end()) fail_unknown(token);
        Node node;
        node.name = name->name;
        return finish(Kind::name, std::move(node), start);
    }

    [[noreturn]] void fail_unknown(const Token& token) const {
        constexpr std::size_t longest_shown = 30;
        const bool is_call = next().is("(");
        std::vector<std::string> known;
        if (is_call) {
            for (const FunctionWord& word : functions_) known.emplace_back(word.spelling);
            if (has_sums(dialect_)) known.emplace_back("sum");
        } else {
            for (const NameWord& word : names_) known.emplace_back(word.spelling);
            for (const Binding& binding : scope_) known.push_back(binding.name);
        }
        const std::string shown = token.text.substr(0, longest_shown);
        const auto nearest = shown.size() > 1 ? nearest_name(shown, known) : std::nullopt;
        fail(token, fmt::format("unknown {} '{}'; {}", is_call ? "function" : "name", shown,
                                nearest ? fmt::format("did you mean '{}'?", *nearest)
                                        : fmt::format("here you can use {}", fmt::join(known, ", "))));
    }

    Expression call(const FunctionWord& word, std::size_t start) {
        Node node;
        node.function = word.function;
        do {
            node.operands.push_back(terms());
        } while (accept(","));
        expect(")", "a closing bracket");
        if (node.operands.size() != word.arguments) {
            fail(tokens_[start], fmt::format("{} takes {} argument{}, not {}", word.spelling, word.arguments,
                                             word.arguments == 1 ? "" : "s", node.operands.size()));
        }
        return finish(Kind::call, std::move(node), start);
    }

    /// A use of the index at the token just read.
    [[nodiscard]] Expression index(const Index& variable) const {
        Node node;
        node.index = variable;
        return finish(Kind::index, std::move(node), position_ - 1);
    }

    /// Reads `k=A..B` and brings k into scope.
    IndexRange bind_index() {
        static std::atomic<long> next_id = 0;
        const Token& token = next();
        if (token.type != Token::Type::word) fail(token, "expected an index and its range, as in k=1..J");
        if (std::ranges::find(names_, token.text, &NameWord::spelling) != names_.end()) {
            fail(token, fmt::format("{} has a meaning already; call the index k, for example", token.text));
        }
        ++position_;
        IndexRange range{{token.text, next_id++}, nullptr, nullptr};
        expect("=", "= after the index, as in k=1..J");
        range.first = terms();
        expect("..", "two dots between the bounds, as in k=1..J");
        range.last = terms();
        scope_.push_back({token.text, index(range.index)});
        return range;
    }

    Expression sum(std::size_t start) {
        const IndexRange range = bind_index();
        expect(",", "a comma after the range, as in sum(k=1..J, TERM)");
        Node node;
        node.index = range.index;
        node.operands = {range.first, range.last, terms()};
        scope_.pop_back();
        expect(")", "a closing bracket");
        return finish(Kind::sum, std::move(node), start);
    }

    std::vector<Token> tokens_;
    Dialect dialect_;
    std::vector<NameWord> names_;
    std::vector<FunctionWord> functions_;
    std::vector<Binding> scope_;
    std::size_t position_ = 0;
    int depth_ = 0;
    long literal_bits_ = 0;
};

}  // namespace

Expression parse_expression(std::string_view text, Dialect dialect, std::vector<Binding> bindings) {
    return Parser(text, dialect, std::move(bindings)).whole_expression();
}

Statement parse_statement(std::string_view text, Dialect dialect) {
    return Parser(text, dialect, {}).whole_statement();
}

}  // namespace ttr::formula
