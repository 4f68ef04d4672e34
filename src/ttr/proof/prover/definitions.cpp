#include "ttr/proof/prover/definitions.hpp"

#include "ttr/formula/parser.hpp"

namespace ttr::proof::symbolic {

const Definitions& definitions() {
    using namespace formula;
    static const Definitions all = [] {
        // The parser gives out the ids of indices, so the argument is borrowed from a sum.
        const Expression lender = parse_expression("sum(a=0..0, a)", Dialect::identity);
        const auto parse = [&](std::string_view text) {
            return parse_expression(text, Dialect::identity, {{"a", lender->operands[2]}});
        };
        return Definitions{
            .argument = lender->index,
            .c2 = parse("2*y/(1+y)"),
            .c = parse("(-1)^(J+1-a)*2^(a-1)*(1-y)/n*sum(k=1..J-2, (-1)^k*binom(J-k-2,a-3)*dU(k,y))"),
            .A = parse("(-1)^a*sum(l=a+1..J, 2^(4-l)*binom(l-3,a-2)*c(l))"),
            .p = parse("(-1)^a*(binom(1,a) + binom(2,a)/2 + sum(l=2..J, 2^(-l)*binom(l+1,a)*c(l)))"),
            .delta = parse("(1-a) + (1-a)^2/2 + sum(l=2..J, 2^(-l)*(1-a)^(l+1)*c(l))"),
            .area = parse("pi*sum(m=1..n, m*p(m)^2)"),
        };
    }();
    return all;
}

}  // namespace ttr::proof::symbolic
