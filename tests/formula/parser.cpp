#include "ttr/formula/parser.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cstdint>
#include <random>
#include <string>
#include <utility>

#include "ttr/error.hpp"

/// The fuzzer's target, which aborts on an unsound tree or an unprintable message.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size);

namespace ttr::formula {
namespace {

using Cases = std::initializer_list<std::pair<std::string, std::string>>;

/// The tree with a bracket around each operation.
std::string shape(const Node& node) {
    if (node.kind == Kind::number) return node.number.to_string();
    if (node.is(Name::pi)) return "pi";
    if (node.operands.empty()) return std::string(node.span.text());
    if (node.kind == Kind::power) return "(" + shape(node[0]) + "^" + shape(node[1]) + ")";
    const bool is_chain = !node.inverted.empty();
    const std::string signs = node.kind == Kind::terms ? "+-" : "*/";
    std::string text(is_chain ? "" : node.span.text().substr(0, node.span.text().find('(')));
    text += '(';
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        if (is_chain && node.inverted[k]) {
            text += signs[1];
        } else if (k > 0) {
            text += is_chain ? signs[0] : ',';
        }
        text += shape(node[k]);
    }
    return text + ")";
}

std::string shape(const std::string& text) {
    return shape(*parse_expression(text, Dialect::symbol));
}

/// Empty if the text is accepted. The dialects with sums read a statement.
std::string complaint(const std::string& text, Dialect dialect = Dialect::symbol) {
    try {
        if (has_sums(dialect)) {
            parse_statement(text, dialect);
        } else {
            parse_expression(text, dialect);
        }
    } catch (const InputError& error) {
        return error.what();
    }
    return "";
}

std::string repeat(const std::string& text, int times) {
    std::string result;
    while (times-- > 0) result += text;
    return result;
}

TEST_CASE("powers bind tightest and group to the right; the rest groups to the left") {
    for (const auto& [text, expected] : Cases{{"-s^2", "(-(s^2))"},
                                              {"s^-0.5", "(s^(-1/2))"},
                                              {"2^3^s", "(2^(3^s))"},
                                              {"2^-s^2*3", "((2^(-(s^2)))*3)"},
                                              {"(-s)^2", "((-s)^2)"},
                                              {"1-s-2+i", "(1-s-2+i)"},
                                              {"1-(s-2)", "(1-(s-2))"},
                                              {"1+2/s*3", "(1+(2/s*3))"},
                                              {"+s*-2", "(s*(-2))"},
                                              {"-sin(s)^2", "(-(sin(s)^2))"},
                                              {"besselk(0,s+1)", "besselk(0,(s+1))"}}) {
        CHECK(shape(text) == expected);
    }
}

TEST_CASE("formulas pasted from Python, MATLAB or a PDF mean the same") {
    for (const auto& [pasted, plain] : Cases{{"-s**2**3", "-s^2^3"},
                                             {"s.^2.*s./3", "s^2*s/3"},
                                             {"1./s+2.^s-3.*s", "1/s+2^s-3*s"},
                                             {"2.**s", "2^s"},
                                             {"s.^.5", "s^0.5"},
                                             {"\u2212s^\u22121\u20132", "-s^-1-2"},
                                             {"2.5e\u22123", "0.0025"},
                                             {"2\u00d7\u03c0\u00b7s", "2*pi*s"},
                                             {" s\u00a0+\t1\r\n", "s+1"}}) {
        CHECK(shape(pasted) == shape(plain));
    }
}

TEST_CASE("a textbook's shorthand is written out, in nodes whose texts read as they do") {
    for (const auto& [shorthand, plain] : Cases{{"e^-t^2*3", "exp(-t^2)*3"},
                                                {"E**(2*t)", "exp(2*t)"},
                                                {"8*(t<=1)", "8*step(1-t)"},
                                                {"t>=1-t", "step(t-(1-t))"},
                                                {"sin(t<1)", "sin(1-step(t-1))"},
                                                {"(2*t>1)", "1-step(1-2*t)"},
                                                {"(1<t<=2)", "(1-step(1-t))*step(2-t)"}}) {
        const Expression formula = parse_expression(shorthand, Dialect::data);
        CHECK(shape(*formula) == shape(*parse_expression(plain, Dialect::data)));
        CHECK_FALSE(any_node(*formula, [](const Node& node) {
            return shape(*parse_expression(node.span.text(), Dialect::data)) != shape(node);
        }));
    }
    CHECK(shape("2e-3") == "1/500");
    CHECK(shape("2*e-3") == "((2*e(1))-3)");
    for (const auto& [word, function] : {std::pair{"ln", Function::log},
                                         {"arctan", Function::atan},
                                         {"Abs", Function::abs},
                                         {"heaviside", Function::step},
                                         {"Heaviside", Function::step}}) {
        CHECK(parse_expression(std::string(word) + "(t)", Dialect::data)->is(function));
    }
    CHECK(parse_expression("I", Dialect::symbol)->is(Name::i));
    CHECK(complaint("sum(e=1..J, e^2) = sum(I=1..J, I^2)", Dialect::identity).empty());
    CHECK_FALSE(complaint("(s<1)").empty());
}

TEST_CASE("a textbook's notation that has no place in a formula is answered with what to write") {
    for (const auto& [text, advice] : Cases{{"delta(t)", "--impulse"},
                                            {"2*dirac(t-1)", "exp(-a*s)"},
                                            {"DiracDelta(t)", "--impulse"},
                                            {"J0(t)", "besselj(0, ...)"},
                                            {"I_1(t)", "besseli(1, ...)"},
                                            {"u(t-1)", "step(...)"},
                                            {"sech(t)", "1/cosh(...)"},
                                            {"sin t", "write sin(...)"},
                                            {"2t", "write a product with *"},
                                            {"2e^t", "write a product with *"},
                                            {"0<(0<t<1)<2", "cannot be nested"}}) {
        CHECK(doctest::String(complaint(text, Dialect::data).c_str()) == doctest::Contains(advice.c_str()));
    }
}

TEST_CASE("a decimal in a formula is exact") {
    CHECK(shape("0.1") == "1/10");
    CHECK(shape("1.E+2-1e2") == "(100-100)");
    CHECK(parse_expression("1e-400", Dialect::delta)->number == pow(Rational(10), -400));
}

TEST_CASE("each dialect has its own words and no others") {
    // Accepted as a symbol, as data, as a generating function, in an identity.
    for (const auto& [text, accepted] : Cases{{"sqrt(pi)+sin(1)+cos(1)+tan(1)+cot(1)", "yyyy"},
                                              {"s", "y---"},
                                              {"t", "-y-y"},
                                              {"z", "--y-"},
                                              {"i", "yy--"},
                                              {"e+exp(1)+sinh(1)+cosh(1)+tanh(1)+coth(1)", "yy-y"},
                                              {"log(1)+erf(1)+erfc(1)+gamma(1)+besselk(0,1)", "yy--"},
                                              {"abs(1)", "-y-y"},
                                              {"sec(1)+csc(1)+sech(1)+csch(1)", "---y"},
                                              {"floor(1)+ceil(1)+factorial(1)", "---y"},
                                              {"3!", "---y"},
                                              {"T(1,2)+binomial(2,1)+prod(k=1..2,k)", "---y"},
                                              {"step(1)", "-y--"},
                                              {"J+n+x+y+area", "---y"},
                                              {"U(1,2)+dU(1,2)+binom(2,1)", "---y"},
                                              {"sum(k=1..2,k)", "---y"},
                                              {"c(2)+p(0)+A(2)+delta(1)", "---y"}}) {
        std::string found;
        for (const Dialect dialect : {Dialect::symbol, Dialect::data, Dialect::delta, Dialect::identity}) {
            found += complaint(has_sums(dialect) ? text + "=0" : text, dialect).empty() ? 'y' : '-';
        }
        CHECK(found == accepted);
    }
}

TEST_CASE("a statement has two sides and perhaps a range") {
    const Statement statement = parse_statement("for m=0..J-2: sum(k=1..m, dU(k,y)) == m");
    CHECK(shape(*statement.left) == "sum(1,m,dU(k,y))");
    const IndexRange range = statement.range.value_or(IndexRange{});
    REQUIRE(range.last != nullptr);
    CHECK(shape(*range.last) == "(J-2)");
    CHECK(statement.left->free_indices == std::vector{range.index.id});
    CHECK(statement.right->depends_on(range.index));
    CHECK(statement.depends_on_order());
    CHECK_FALSE(parse_statement("U(2,t) = 4*t^2-1").depends_on_order());
}

TEST_CASE("a factorial binds tighter than a power and a sign") {
    const Statement statement = parse_statement("-2^J!^3 = (J!)!+J!!");
    const Node& exponent = (*statement.left)[0][1];
    CHECK((exponent.kind == Kind::power && exponent[0].is(Function::factorial) && exponent[0][0].is(Name::J)));
    CHECK(((*statement.right)[0].is(Function::factorial) && (*statement.right)[0][0].is(Function::factorial)));
    CHECK((*statement.right)[1].is(Function::double_factorial));
    CHECK(parse_statement("J!=n").left->is(Function::factorial));
}

TEST_CASE("an index may have the name of a function or of e") {
    for (const std::string name : {"T", "e", "exp", "prod", "binomial", "sec"}) {
        const Expression sum = parse_expression(fmt::format("sum({0}=1..J, {0}^2)", name), Dialect::identity);
        CHECK((*sum)[2][0].kind == Kind::index);
    }
}

TEST_CASE("only a claim may be an inequality") {
    CHECK(parse_statement("y < 1", Dialect::claim).relation == Relation::less);
    CHECK(parse_statement("y <= 1", Dialect::claim).relation == Relation::less_or_equal);
    CHECK(parse_statement("y > 0", Dialect::claim).relation == Relation::greater);
    CHECK(parse_statement("y >= 0", Dialect::claim).relation == Relation::greater_or_equal);
    CHECK(complaint("y < 1", Dialect::identity).starts_with("expected ="));
}

TEST_CASE("an inner index hides an outer one in the term, and not in the bounds") {
    const Expression outer = parse_expression("sum(k=1..J, sum(k=1..k, k))", Dialect::identity);
    const Node& inner = (*outer)[2];
    CHECK(inner[1].depends_on(outer->index));
    CHECK(inner[2].depends_on(inner.index));
    CHECK_FALSE(inner[2].depends_on(outer->index));
    CHECK(outer->free_indices.empty());
}

TEST_CASE("a message names the cause and marks its place") {
    CHECK(complaint("1 + sqr(s)") == "unknown function 'sqr'; did you mean 'sqrt'?\n  1 + sqr(s)\n      ^^^");
    CHECK(complaint("\u2212\u03c0*q").ends_with("\n  \u2212\u03c0*q\n     ^"));
    CHECK(complaint("(s").ends_with("\n  (s\n    ^"));
    for (const auto& [text, cause] : Cases{{"", "expected a number"},
                                           {"s+", "expected a number"},
                                           {"2s", "an operator is missing"},
                                           {"2e", "an operator is missing"},
                                           {"s(1)", "an operator is missing"},
                                           {"1.2.3", "an operator is missing"},
                                           {"(s", "expected a closing bracket"},
                                           {"s)", "this bracket closes nothing"},
                                           {"sin s", "sin is a function"},
                                           {"besselk(s)", "besselk takes 2 arguments"},
                                           {"0,5", "expected an operator"},
                                           {"s[0]", "this character"}}) {
        CHECK(complaint(text).substr(0, cause.size()) == cause);
    }
    for (const auto& [text, cause] : Cases{{"J", "expected ="},
                                           {"1=1=1", "expected an operator"},
                                           {"sum(J=1..2,J)=3", "J has a meaning"},
                                           {"sum(k=1:2,k)=3", "expected two dots"},
                                           {"sum(k=1..k,1)=1", "unknown name 'k'"},
                                           {"sum(k=1..2,1)=k", "unknown name 'k'"},
                                           {"J != 2", "there is no !="},
                                           {"J!!! = 2", "write a factorial of a factorial"},
                                           {"prod = 1", "prod is a function"},
                                           {"for k=1..2, k=k", "expected a colon"},
                                           {"for", "expected an index"}}) {
        CHECK(complaint(text, Dialect::identity).substr(0, cause.size()) == cause);
    }
}

TEST_CASE("a message is short and holds no control character") {
    const std::string message = complaint(repeat("s+", 5000) + "\x1b[2J" + repeat("+s", 5000));
    CHECK(message.size() < 300);
    CHECK(message.find('\x1b') == std::string::npos);
    CHECK(message.find("s+?[2J+s") != std::string::npos);
}

TEST_CASE("100 kB and a nesting of 200 are accepted") {
    CHECK(parse_expression(repeat("s+", 51'200) + "1", Dialect::symbol)->operands.size() == 51'201);
    for (const char* level : {"(", "sin(", "1+2*s^-("})
        CHECK(complaint(repeat(level, 200) + "s" + repeat(")", 200)).empty());
    CHECK(complaint(repeat("0e999999+", 11'000) + "1").empty());
}

TEST_CASE("a formula past a limit is refused") {
    CHECK(complaint(repeat("s+", 100'000) + "1").starts_with("the formula has 200001 bytes"));
    for (const char* level : {"(", "-", "+", "s^", "sin("}) {
        CHECK(complaint(repeat(level, 30'000) + "s").starts_with("the formula is nested"));
    }
    for (const std::string& text : {std::string("1e99999999999999999999"), repeat("1e999999+", 1000) + "1"}) {
        CHECK(complaint(text).starts_with("the formula's numbers have too many digits"));
    }
}

TEST_CASE("a random text is accepted, or refused with a mark") {
    const std::vector<std::string> pieces{
        "J", "k", "1",  ".", "e", "-",      "\u2212", "*",  "^",    "(",    ")",
        ",", "=", "..", ":", " ", "sum(k=", "for ",   "U(", "\xe2", "\x88", std::string(1, '\0')};
    std::mt19937 random(5);
    for (int trial = 0; trial < 5000; ++trial) {
        std::string text;
        for (auto count = random() % 10; count > 0; --count) text += pieces[random() % pieces.size()];
        const std::string message = complaint(text, Dialect::claim);
        CHECK((message.empty() || message.ends_with('^')));
        LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(text.data()), text.size());
    }
}

}  // namespace
}  // namespace ttr::formula
