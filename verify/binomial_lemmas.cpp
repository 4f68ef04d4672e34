// The two summation formulas that the all-orders prover takes as given. The prover must not vouch for them, so each
// check here is a procedure or has fixed orders: neither kind is handed to it. The upper bound N is written J - 2.

#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

Check at_small_orders(const char* formula) {
    return at({2, 3, 4, 5, 6, 7, 8}, formula);
}

constexpr const char* pascals_rule = "for k=0..J: binom(t+1,k) = binom(t,k) + binom(t,k-1)";

/// The sum of binom(N,i) term^i.
Polynomial binomial_sum(long N, const Polynomial& term) {
    Polynomial sum;
    for (long i = N; i >= 0; --i) sum = sum * term + binomial(N, i);
    return sum;
}

/// By repeated products, since a library's power may itself use the binomial theorem.
Polynomial product_of(long count, const Polynomial& factor) {
    Polynomial product = 1;
    for (long k = 0; k < count; ++k) product = product * factor;
    return product;
}

Claim binomial_theorem() {
    const auto expands = [](long constant) {
        return [=](int J) {
            const Polynomial t = Polynomial::monomial(1);
            return expect_equal("the sum", binomial_sum(J - 2, t), product_of(J - 2, constant + t));
        };
    };
    return beyond("binomial-theorem", "Cases of the prover's binomial theorem")
        .where("S(d) = sum(i=0..J-2, binom(J-2,i)*binom(i,d)*t^(i-d))")
        .step(at_small_orders(pascals_rule))
        .states(each_order("with N = J - 2, the sum of binom(N,i) t^i is (1 + t)^N", Evidence::exact, expands(1)))
        .argued(
            "For every N this follows by induction: by Pascal's rule, raising N multiplies the sum by 1 + t. The "
            "next line is its derivative of order d, divided by the factorial of d.")
        .states(at_small_orders("for d=0..J-1: S(d) = binom(J-2,d)*(1+t)^(J-2-d)"))
        .twin(each_order("the same sum is (t - 1)^N", Evidence::exact, expands(-1)))
        .twin("for d=0..J-1: S(d) = binom(J-2,d)*(1+t)^(J-2)");
}

Claim taylor_shift() {
    const auto collapses = [](long sign) {
        return [=](int J) {
            const Polynomial z = Polynomial::monomial(1);
            return expect_equal("the sum", binomial_sum(J - 2, -1 - z), product_of(J - 2, sign * z));
        };
    };
    return beyond("taylor-shift", "Cases of the prover's Taylor shift")
        .where("S(m) = sum(i=0..J-2, (-1)^i*binom(J-2,i)*binom(i+t,m))")
        .step(at_small_orders(pascals_rule))
        .states(
            each_order("with N = J - 2, the sum of binom(N,i) (-1 - z)^i is (-z)^N", Evidence::exact, collapses(-1)))
        .argued(
            "For every N this is the binomial theorem at -1 - z. Multiply by the series of (1 + z)^t and compare "
            "the coefficients of z^m: that gives the next line for every t and every integer m.")
        .states(at_small_orders("for m=-1..J+1: S(m) = (-1)^(J-2)*binom(t,m-(J-2))"))
        .twin(each_order("the same sum is z^N", Evidence::exact, collapses(1)))
        .twin("for m=-1..J+1: S(m) = (-1)^(J-2)*binom(t,m)");
}

}  // namespace

Claims binomial_lemmas() {
    return {binomial_theorem(), taylor_shift()};
}

}  // namespace ttr::verify
