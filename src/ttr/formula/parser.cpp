#include "ttr/formula/parser.hpp"

#include <fmt/format.h>

#include <atomic>
#include <optional>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/formula/algebra.hpp"
#include "ttr/formula/scope.hpp"
#include "ttr/formula/shorthand.hpp"
#include "ttr/formula/tokens.hpp"
#include "ttr/formula/transcript.hpp"

namespace ttr::formula {
namespace {

/// Bounds the recursion of everything that walks a formula. A bracket, a sign and an exponent each count once.
constexpr int max_depth = 640;
/// Bounds the memory that short literals such as 1e999999 can claim.
constexpr long max_literal_bits = 1L << 24;

class Parser {
public:
    Parser(std::string_view text, Scope scope) : tokens_(tokenize(text)), scope_(std::move(scope)) {}

    Expression whole_expression() {
        Expression result = comparison();
        expect_end();
        return result;
    }

    Statement whole_statement() {
        Statement statement;
        if (next().text == "for") {
            ++position_;
            statement.range = bind_index();
            expect(":", "a colon after the range, as in: for k=1..J: LEFT = RIGHT");
        }
        statement.left = terms();
        statement.relation = relation();
        statement.right = terms();
        expect_end();
        statement.text = transcript_.of({next().span.source, 0, next().span.end}).text();
        return statement;
    }

    Definition whole_definition() {
        Definition definition;
        definition.text = *next().span.source;
        if (next().type != Token::Type::word) fail(next(), "expected a name, as in g(m) = FORMULA");
        // The paper has a T of its own, which then hides Chebyshev's.
        const bool is_function = scope_.function(next().text) != nullptr && next().text != "T";
        if (is_named(next()) || is_function || kind_of_loop(next()) || next().text == "for") {
            fail(next(), fmt::format("{} has a meaning already; choose another name", next().text));
        }
        definition.name = tokens_[position_++].text;
        if (accept("(")) {
            do {
                if (next().type != Token::Type::word || scope_.binding(next().text)) {
                    fail(next(), "expected a new parameter, as in g(m) = FORMULA");
                }
                const Binding parameter = new_index();
                definition.parameters.push_back(parameter.value->index);
                scope_.push(parameter);
            } while (accept(","));
            expect(")", "a closing bracket");
        }
        expect("=", "= here; a definition is NAME = FORMULA");
        definition.body = whole_expression();
        return definition;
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

    std::optional<Relation> inequality() {
        if (accept("<")) return Relation::less;
        if (accept("<=")) return Relation::less_or_equal;
        if (accept(">")) return Relation::greater;
        if (accept(">=")) return Relation::greater_or_equal;
        return std::nullopt;
    }

    Relation relation() {
        if (const auto found = scope_.dialect() == Dialect::claim ? inequality() : std::nullopt) return *found;
        expect("=", "= here; a statement is LEFT = RIGHT");
        return Relation::equal;
    }

    /// From the given token to the last one read.
    [[nodiscard]] Span span_from(std::size_t first_token) const {
        Span span = tokens_[first_token].span;
        span.end = tokens_[position_ - 1].span.end;
        return span;
    }

    /// Closes a node that began at the given token.
    [[nodiscard]] Expression finish(Kind kind, Node node, std::size_t first_token) const {
        node.kind = kind;
        node.span = transcript_.of(span_from(first_token));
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

    /// In data, a chain of inequalities is the product of their indicators.
    Expression comparison() {
        const std::size_t start = position_;
        Expression left = terms();
        if (scope_.dialect() != Dialect::data) return left;
        Node node;
        bool holds_chain = false;
        while (const std::optional<Relation> found = inequality()) {
            // An inner operand is used twice, so chains within them would double the formula at each level.
            if (holds_chain) fail(tokens_[position_ - 1], "chains of comparisons cannot be nested; write a product");
            const long earlier_chains = chains_;
            Expression right = terms();
            holds_chain = chains_ > earlier_chains;
            node.operands.push_back(indicator(left, *found, right));
            node.inverted.push_back(false);
            left = std::move(right);
        }
        if (node.operands.size() < 2) return node.operands.empty() ? left : node.operands.front();
        ++chains_;
        return finish(Kind::factors, std::move(node), start);
    }

    [[nodiscard]] bool is_euler_number(const Token& token) const {
        return scope_.dialect() != Dialect::delta && usual_spelling(token.text, scope_.dialect()) == "e" &&
               !scope_.binding(token.text) && !scope_.definition(token.text);
    }

    /// Empty unless the word starts a sum or a product.
    [[nodiscard]] std::optional<Kind> kind_of_loop(const Token& token) const {
        if (!has_sums(scope_.dialect())) return std::nullopt;
        if (token.text == "sum") return Kind::sum;
        return usual_spelling(token.text, scope_.dialect()) == "prod" ? std::optional(Kind::product) : std::nullopt;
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
        Expression base = factorial();
        if (!accept("^")) return base;
        if (base->is(Function::exp) && base->span.text().size() == 1) return exponential_of(nested());
        node.operands = {std::move(base), nested()};
        return finish(Kind::power, std::move(node), start);
    }

    [[nodiscard]] bool at_factorial() const { return next().is("!") || next().is("!!"); }

    /// An operand, with the ! or !! that follows it.
    Expression factorial() {
        const std::size_t start = position_;
        Expression operand = primary();
        if (!at_factorial()) return operand;
        const bool stands_apart = tokens_[position_ - 1].span.end != next().span.begin;
        const Token& mark = tokens_[position_++];
        if (!has_sums(scope_.dialect())) {
            fail(mark, has_exponentials(scope_.dialect()) ? "write the factorial of z as gamma(z+1)"
                                                          : "a generating function has no factorial; multiply it out");
        }
        if (stands_apart && next().is("=")) {
            fail(mark, "there is no != here; a statement is LEFT = RIGHT, and a factorial has no space before its !");
        }
        if (at_factorial()) fail(next(), "write a factorial of a factorial with brackets, as in (k!)!");
        Node node;
        node.function = mark.is("!") ? Function::factorial : Function::double_factorial;
        node.operands = {std::move(operand)};
        return finish(Kind::call, std::move(node), start);
    }

    Expression primary() {
        if (next().type == Token::Type::number) return number();
        if (next().type == Token::Type::word) return word();
        if (!accept("(")) fail(next(), "expected a number, a name or an opening bracket");
        Expression inner = comparison();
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
        const FunctionWord* const function = scope_.definition(token.text) ? nullptr : scope_.function(token.text);
        const std::optional<Kind> loop_kind = kind_of_loop(token);
        if (loop_kind && accept("(")) return loop(*loop_kind, start);
        if (function != nullptr && accept("(")) return call(*function, start);
        if (const std::string advice = advice_on_function(token.text, scope_.dialect());
            !advice.empty() && next().is("(")) {
            fail(token, advice);
        }
        if (is_euler_number(token)) return euler_number(token.span);
        if (const Expression bound = scope_.binding(token.text)) {
            if (scope_.is_expansion()) transcript_.replace(token.span, *bound);
            return bound->kind == Kind::index && !scope_.is_expansion() ? index(bound->index) : bound;
        }
        if (const auto definition = scope_.definition(token.text)) return use(definition, start);
        if (loop_kind || function != nullptr) fail_without_arguments(token);
        const NameWord* const name = scope_.name(token.text);
        if (name == nullptr) fail(token, scope_.complaint(token.text, next().is("(")));
        Node node;
        node.name = name->name;
        return finish(Kind::name, std::move(node), start);
    }

    [[noreturn]] static void fail_without_arguments(const Token& token) {
        fail(token, fmt::format("{0} is a function; write {0}(...)", token.text));
    }

    /// What follows the opening bracket of a call.
    std::vector<Expression> arguments(const Token& callee, std::size_t wanted) {
        std::vector<Expression> list;
        do {
            list.push_back(comparison());
        } while (accept(","));
        expect(")", "a closing bracket");
        if (list.size() != wanted) {
            fail(callee, fmt::format("{} takes {} argument{}, not {}", callee.text, wanted, wanted == 1 ? "" : "s",
                                     list.size()));
        }
        return list;
    }

    Expression call(const FunctionWord& word, std::size_t start) {
        Node node;
        node.function = word.function;
        node.operands = arguments(tokens_[start], word.arguments);
        return finish(Kind::call, std::move(node), start);
    }

    /// The body is read anew for each use, so its sums get indices of their own and capture none in an argument.
    Expression use(const std::shared_ptr<const Definition>& definition, std::size_t start) {
        Use written{definition, {}};
        if (accept("(")) {
            written.arguments = arguments(tokens_[start], definition->parameters.size());
        } else if (!definition->parameters.empty()) {
            fail_without_arguments(tokens_[start]);
        }
        Parser body(definition->body->span.text(), Scope(scope_, written));
        body.depth_ = depth_;
        Node node = *body.whole_expression();
        transcript_.replace(span_from(start), node);
        node.use = std::make_shared<const Use>(std::move(written));
        return make_expression(std::move(node));
    }

    [[nodiscard]] bool is_named(const Token& word) const {
        return scope_.name(word.text) != nullptr || scope_.definition(word.text) != nullptr;
    }

    /// A use of the index at the token just read.
    [[nodiscard]] Expression index(const Index& variable) const {
        Node node;
        node.index = variable;
        return finish(Kind::index, std::move(node), position_ - 1);
    }

    /// Reads the name of an index or a parameter. An expansion renames one that would hide another in the transcript.
    Binding new_index() {
        static std::atomic<long> next_id = 0;
        const Token& token = next();
        if (is_named(token)) {
            fail(token, fmt::format("{} has a meaning already; call the index k, for example", token.text));
        }
        ++position_;
        const std::string name = scope_.is_expansion() ? scope_.unused_name(token.text) : token.text;
        if (name != token.text) transcript_.replace(token.span, name);
        return {token.text, index({name, next_id++})};
    }

    /// Reads `k=A..B` and brings k into scope.
    IndexRange bind_index() {
        if (next().type != Token::Type::word) fail(next(), "expected an index and its range, as in k=1..J");
        Binding variable = new_index();
        IndexRange range{variable.value->index, nullptr, nullptr};
        expect("=", "= after the index, as in k=1..J");
        range.first = terms();
        expect("..", "two dots between the bounds, as in k=1..J");
        range.last = terms();
        scope_.push(std::move(variable));
        return range;
    }

    Expression loop(Kind kind, std::size_t start) {
        const IndexRange range = bind_index();
        expect(",", fmt::format("a comma after the range, as in {}(k=1..J, TERM)", tokens_[start].text));
        Node node;
        node.index = range.index;
        node.operands = {range.first, range.last, terms()};
        scope_.pop();
        expect(")", "a closing bracket");
        return finish(kind, std::move(node), start);
    }

    std::vector<Token> tokens_;
    Scope scope_;
    Transcript transcript_;
    std::size_t position_ = 0;
    int depth_ = 0;
    long literal_bits_ = 0;
    long chains_ = 0;
};

}  // namespace

Expression parse_expression(std::string_view text, Dialect dialect, std::vector<Binding> bindings) {
    return Parser(text, {dialect, std::move(bindings), {}}).whole_expression();
}

Expression parse_right_side(std::string_view text) {
    return parse_expression(text, Dialect::data, {{"u", variable(Name::u)}});
}

Statement parse_statement(std::string_view text, Dialect dialect, Notation notation) {
    return Parser(text, {dialect, {}, std::move(notation)}).whole_statement();
}

std::shared_ptr<const Definition> parse_definition(std::string_view text, Notation earlier) {
    return std::make_shared<const Definition>(
        Parser(text, {Dialect::claim, {}, std::move(earlier)}).whole_definition());
}

}  // namespace ttr::formula
