#include "statement_generator.hpp"

#include <fmt/format.h>

#include <vector>

namespace ttr::proof {
namespace {

using Equation = StatementGenerator::Equation;

std::string replaced(const std::string& text, char mark, const std::string& value) {
    std::string result;
    for (const char c : text) result += c == mark ? "(" + value + ")" : std::string(1, c);
    return result;
}

std::string at(const std::string& summand, const std::string& index) {
    return "(" + replaced(summand, 'K', index) + ")";
}

}  // namespace

std::string StatementGenerator::pick(std::initializer_list<const char*> choices) {
    return fill(choices.begin()[below(choices.size())]);
}

std::string StatementGenerator::fill(const std::string& pattern) {
    std::string text;
    for (const char c : pattern) {
        if (c == '@') {
            text += fmt::format("({})", static_cast<int>(below(7)) - 3);
        } else if (c == '#' || c == '$') {
            text += std::to_string(c == '#' ? 1 + below(3) : 2 + below(29));
        } else {
            text += c;
        }
    }
    return text;
}

std::string StatementGenerator::summand() {
    const std::string weight = pick({"1", "1", "K", "(K+@)", "(J-K)", "K^2", "(-1)^K", "(-1)^(J+K)*K", "y", "1/n"});
    if (below(5) == 0) {
        return weight + "*" +
               pick({"binom(J+@,K+@)", "binom(J,K)*(-1)^K*binom(K+@,#)", "binom(K+@,J-#)", "binom(J-K,K)",
                     "binom(J,K+@)*t^K", "binom(J,K)*(-1)^K*binom(J+@-K,J+@)", "binom(@,K)", "binom(J,K)*cos(#*K*x)"});
    }
    if (below(3) == 0) {
        return weight + "*" +
               pick({"cos(2*#*K*pi/(2*J+1))", "sin((K+@)*pi/J)", "cos($*K*pi/(J+#))", "T(K+@,t)", "T(K,y)", "T(K,2)",
                     "U(K,2*t-#)", "exp(K*t)", "sinh(K+@)", "cosh(K*x)", "floor(K/2)", "ceil((K+@)/3)",
                     "(-1)^floor(K/2)", "floor((K+@)/n)", "abs(K-$)", "abs(2*K-J)", "abs(sin(K*x))"});
    }
    return weight + "*" +
           pick({"K",
                 "(K+@)^#",
                 "(-1)^K",
                 "2^K",
                 "(-1/2)^K",
                 "sin(#*K*x)",
                 "cos(#*K*x)",
                 "cos($*K*x)",
                 "sin((K+@)*x)",
                 "cos((2*K+1)*x/2)",
                 "sin(K*x/2)",
                 "sin(K*x)*cos((K+@)*x)",
                 "sin((J-K)*x)^2",
                 "cos(K*pi/#)",
                 "U(K+@,y)",
                 "U(K,-y)",
                 "dU(K,y)",
                 "U(K,t)",
                 "t^K",
                 "cos(K*t)",
                 "sin(K*t+x)",
                 "binom(K,#)"});
}

Equation StatementGenerator::telescope() {
    const std::string f = summand();
    const std::string first = pick({"0", "1", "2", "@", "-J"});
    const bool is_for = below(4) == 0;
    const std::string last = is_for ? "m" : pick({"J", "n", "J-1", "J+@", "2*J+@", "J-#-#", "$-J"});
    return {is_for ? fmt::format("for m={}..{}: ", pick({"1", "2", "@"}), pick({"J", "J+@", "2*J"})) : "",
            fmt::format("sum(k={}..{}, {} - {})", first, last, at(f, "k+1"), at(f, "k")),
            at(f, last + "+1") + " - " + at(f, first)};
}

Equation StatementGenerator::rearrangement() {
    const std::string f = summand();
    const std::string last = pick({"J", "n", "J+@", "2*J", "J-$"});
    const auto sum = [&](const std::string& term) { return fmt::format("sum(k=0..{}, {})", last, term); };
    const std::string plain = sum(at(f, "k"));
    switch (below(5)) {
        case 0:
            return {"", plain, sum(at(f, last + "-k"))};
        case 1:
            return {"", plain, fmt::format("sum(k=3..{}+3, {})", last, at(f, "k-3"))};
        case 2:
            return {"", sum("sum(j=0..k, " + at(f, "j") + ")"), sum("(" + last + "-k+1)*" + at(f, "k"))};
        case 3:
            return {"", sum("sum(j=0..k, k*" + at(f, "j") + ")"), sum("sum(j=k.." + last + ", j)*" + at(f, "k"))};
        default:
            return {"for m=0.." + last + ": ", plain,
                    fmt::format("sum(k=0..m-1, {0}) + sum(k=m..{1}, {0})", at(f, "k"), last)};
    }
}

Equation StatementGenerator::classic() {
    static const std::vector<Equation> known{
        {"", "sum(k=0..J, cos(2*M*k*x))", "0"},
        {"", "sum(k=1..J, sin(M*k*x)^2)", "n/2"},
        {"", "sum(k=0..J, (-1)^k*cos(M*k*x))*2", "1+(-1)^(J+M)"},
        {"", "sum(k=1..J, sin(k*x))", "cot(x/2)"},
        {"", "sum(k=1..J, sin(k*x)*sin(M*k*x))", "0"},
        {"", "tan(M*x)*cos(M*x)", "sin(M*x)"},
        {"", "U(M-1,y)", "sin(M*x)/sin(x)"},
        {"", "sum(k=0..J-M, t^k)*(1-t)", "1-t^(n-M)"},
        {"", "sum(k=1..J-2, dU(k,y))", "(2*n*y^2 - (J-1)*(1+y))/(2*(1-y)^2*(1+y))"},
        {"", "sum(k=0..J-2, U(k,t))", "(1 - U(J-1,t) + U(J-2,t))/(2*(1-t))"},
        {"", "sum(k=1..J, sum(j=1..k, sum(l=1..j, 1)))", "binom(J+2,3)"},
        {"", "sum(k=M..J, k)", "(J+M)*(n-M)/2"},
        {"", "sum(k=0..J, binom(J,k)*t^k)", "(1+t)^J"},
        {"", "sum(k=0..J, binom(J,k)*k)", "J*2^(J-1)"},
        {"", "sum(k=0..J, (-1)^k*binom(J,k)*k^2)", "0"},
        {"", "sum(k=0..J, (-1)^k*binom(J,k)*binom(k+M,J))", "(-1)^J"},
        {"for m=0..J: ", "binom(J,m)+binom(J,m+1)", "binom(n,m+1)"},
        {"for m=0..J+1: ", "m*binom(J,m)", "J*binom(J-1,m-1)"},
        {"for m=-2..J: ", "binom(J-M,m)", "binom(J-M,J-M-m)"},
        {"for m=0..J: ", "sum(k=m..J, binom(J,k)*binom(k,m))", "binom(J,m)*2^(J-m)"},
        {"for m=0..J: ", "sum(k=0..m, (-1)^k*binom(m,k))", "0^m"},
        {"for m=1..J: ", "sum(k=0..J, cos(2*m*k*x))", "0"},
        {"for m=-1..J: ", "U(m+1,t)+U(m-1,t)", "2*t*U(m,t)"},
        {"for m=1..J: ", "sin(2*m*x)/sin(m*x)", "2*cos(m*x)"},
        {"for m=0..J: ", "U(m,y)", "U(J-1-m,y)"},
    };
    return one_of(known);
}

Equation StatementGenerator::from_tables() {
    static const std::vector<Equation> known{
        {"", "sum(k=1..J, cos(2*M*k*pi/(2*J+1)))", "-1/2"},
        {"", "sum(k=0..J-1, cos(2*M*k*pi/J)) + sin(M*x)", "sin(M*pi/n)"},
        {"", "sum(k=1..J, sin(M*k*x)^2*csc(k*x)^2)", "M*(n-M)"},
        {"", "sum(k=1..J-1, cot(k*pi/J)*sin(2*M*k*pi/J))", "J-2*M"},
        {"", "sum(k=2..J, tan(k*pi/(2*J+1))^2)", "J*(2*J+1) - tan(pi/(2*J+1))^2"},
        {"", "sum(k=M..M+2*J, sec(2*k*pi/(2*J+1)))", "(-1)^J*(2*J+1)"},
        {"", "sum(k=1..floor((J-1)/2), cot(k*pi/J)^2)", "(J-1)*(J-2)/6"},
        {"", "sum(k=M..M+J, 1/(5-4*cos(2*k*x)))", "n*(2^n+1)/(3*(2^n-1))"},
        {"", "prod(k=1..J, 2*sin(k*pi/(2*J+1)))", "sqrt(2*J+1)"},
        {"", "prod(k=1..J, 2*cos(k*x))", "sin(n*pi/2)"},
        {"", "prod(k=M..M+J, 2*sin(t+k*x))", "(-1)^M*2*sin(n*t)"},
        {"", "prod(k=1..J, 2*t-2*cos(k*x))", "U(J,t)"},
        {"", "prod(k=M..J, -2^k*exp(t))", "(-exp(t))^(n-M)*2^((J+M)*(n-M)/2)"},
        {"", "prod(k=M..J, cos((k+1)*t)/cos(k*t))", "cos(n*t)/cos(M*t)"},
        {"", "sum(k=M..J, 2*sin(3*2^k*t)*sin(2^k*t))", "cos(2^(M+1)*t) - cos(2^(J+2)*t)"},
        {"", "sum(k=0..J-1, cos(k*t)/cos(t)^k)*sin(t)", "sin(J*t)/cos(t)^(J-1)"},
        {"", "sum(k=0..J-1, floor((k+M)/J))", "M"},
        {"", "sqrt((J-M)^2*n)", "abs(J-M)*sqrt(J+1)"},
        {"", "(exp(J)-exp(M))*coth((J-M)/2)", "exp(J)+exp(M)"},
        {"for m=0..J: ", "T(m,T(M,t))", "T(M*m,t)"},
    };
    return one_of(known);
}

Equation StatementGenerator::one_of(const std::vector<Equation>& known) {
    // M stands for one number throughout a statement.
    const Equation& chosen = known[below(known.size())];
    const std::string number = pick({"#", "$"});
    return {chosen.range, replaced(chosen.left, 'M', number), replaced(chosen.right, 'M', number)};
}

Equation StatementGenerator::identity() {
    const unsigned family = below(4);
    if (family == 3) return from_tables();
    return family == 0 ? telescope() : family == 1 ? rearrangement() : classic();
}

std::string StatementGenerator::near_miss() {
    Equation equation = identity();
    const unsigned slip = below(4);
    if (slip == 0) {
        const std::string factor =
            !equation.range.empty() && below(2) == 0
                ? pick({"m-$", "2*m-J-#", "3*m+2*J-$", "cos(m*x)", "sin((m+#)*x)", "1+(-1)^m", "m^2-J-$"})
                : pick({"J-$", "J^2-$", "2*J-$", "sin($*x)", "cos($*x)", "2*y-1", "4*y^2-3", "4*y^2-2*y-1", "U($,y)",
                        "1+(-1)^J", "2^J-#-#", "sum(k=$..J+9, 1)", "binom($,J)", "t-y", "cos($*x)-y", "J*y-1",
                        "sin($*pi/J)", "exp(J)-exp($)", "floor(J/$)"});
        return fmt::format("{0}{1} = ({2})*({3})/({3})", equation.range, equation.left, equation.right, factor);
    }
    if (slip == 1) {
        return equation.text() + " + " +
               pick({"1e-400", "sum(k=$..J, 1)", "sum(k=J..#, k-#)", "sum(k=2*$..J, (-1)^k)", "binom(J,$)",
                     "(J-2)*(J-3)*(J-4)", "(1+(-1)^J)*(J-2)", "sin(J*pi/2)*(2*y-1)", "sin(12*x)", "0^(J-#)",
                     "sum(k=0..J, cos(2*$*k*x))", "sum(k=J..$, 0/(k-$))", "sum(k=1..J, 0/(k-$))", "0*tan($*x)"});
    }
    std::string text = equation.text();
    std::vector<std::size_t> places;
    for (std::size_t k = 0; k < text.size(); ++k) {
        if (std::string_view("012345678+-J").find(text[k]) != std::string_view::npos) places.push_back(k);
    }
    char& c = text[places[below(places.size())]];
    c = c == '+' ? '-' : c == '-' ? '+' : c == 'J' ? 'n' : static_cast<char>(c + 1);
    return text;
}

std::string StatementGenerator::periodic() {
    const std::string length = pick({"J", "n", "(2*J+1)"});
    const std::string angle = pick({"k", "k", "(k+@)", "(k-1/2)", "(k+1/3)"}) + "*pi/" + length;
    const std::string last = pick({"L", "L", "floor(L/2)", "floor(L/2)", "2*L"}) + pick({"", "-1", "-1", "-#", "+#"});
    const std::string range = "(k=" + pick({"0", "1", "1", "1", "@"}) + ".." + replaced(last, 'L', length) + ", ";
    if (below(2) == 0) {
        const std::string term =
            pick({"csc(A)^2", "cot(A)^4", "tan(A)^2", "sec(2*A)", "cot(A)", "cot(A+{0})", "csc(A)*sec(A)",
                  "1/({0}-cos(2*A))", "1/(1+2*cos(2*A))", "1/(5+4*cos(2*A))", "1/(cosh({0})+cos(A))"});
        return "sum" + range +
               replaced(pick({"", "", "", "(-1)^k*", "cos(2*$*A)*", "sin(2*#*A)*"}) + term, 'A', angle) + ")";
    }
    const std::string factor =
        pick({"2*sin(A)", "2*cos(A)", "tan(A)", "csc(A)^3/8", "1-cos(2*A)", "2*sin(A+{0})", "{0}-cos(A)",
              "2*cos(2*A)-2*cos({0})", "1+2*cos(2*A)", "1+{0}^2-2*{0}*cos(2*A)", "2*sin(2*A)"});
    return "prod" + range + pick({"", "", "-", "(-1)^k*"}) + "(" + replaced(factor, 'A', angle) + "))";
}

std::string StatementGenerator::inequality() {
    std::string text = pick({"", "", "for m=1..J: "});
    text += text.empty() ? pick({"(J-$)^2", "(J-$)*(J-$)", "$*J-J^2", "1/(2*J-$)", "J/n", "sum(k=1..J, k-#)", "y",
                                 "1-y", "(-1)^J*J+$", "2*y/(1+y)", "sin(#*x)", "n*(1-y)", "2^J-J^#"})
                         : pick({"m", "J-m", "m*(n-m)", "$-m", "sin(m*x)", "m/n"});
    text += pick({" < ", " <= ", " > ", " >= "});
    return text + pick({"0", "0", "1", "@", "$", "1/2", "J"});
}

}  // namespace ttr::proof
