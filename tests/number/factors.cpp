#include <doctest/doctest.h>

#include <map>
#include <random>
#include <vector>

#include "ttr/number/multi_polynomial.hpp"
#include "ttr/number/rational.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr {
namespace {

using Poly = MultiPolynomial;

TEST_CASE("a product of known primes is taken apart again") {
    const std::vector<Rational> primes{2, 3, 32749, 32771, 65537, 524287, 1000003, 2147483647, 4294967311};
    std::mt19937 random(1);
    for (int trial = 0; trial < 40; ++trial) {
        std::map<Rational, long> expected;
        for (int k = 0; k < 5; ++k) ++expected[primes[random() % primes.size()]];
        if (trial % 2 == 0) expected[pow(Rational(2), 89) - 1] = 1;
        Rational product = -1;
        for (const auto& [prime, exponent] : expected) product *= pow(prime, exponent);
        std::map<Rational, long> found;
        for (const auto& [prime, exponent] : prime_factors(product)) found[prime] = exponent;
        CHECK(found == expected);
    }
}

TEST_CASE("a product of two large primes is given up, and a power of one is not") {
    const Rational prime = pow(Rational(2), 107) - 1;
    CHECK_FALSE(quick_prime_factors(prime * (pow(Rational(2), 127) - 1)));
    const std::vector<PrimePower> factors = prime_factors(pow(prime, 6));
    REQUIRE(factors.size() == 1);
    CHECK(factors[0].prime == prime);
    CHECK(factors[0].exponent == 6);
}

void require_factors(const std::vector<Poly>& irreducible) {
    Poly product = 1;
    for (const Poly& factor : irreducible) product = product * factor;
    const auto [constant, powers] = product.factor();
    Poly again = constant;
    long count = 0;
    for (const auto& [base, multiplicity] : powers) {
        for (long k = 0; k < multiplicity; ++k, ++count) again = again * base;
    }
    CHECK(again == product);
    CHECK(count == std::ssize(irreducible));
}

TEST_CASE("polynomials in four variables are factored, whatever their leading coefficients are") {
    const Poly a = Poly::variable(0);
    const Poly b = Poly::variable(1);
    const Poly c = Poly::variable(2);
    const Poly d = Poly::variable(3);
    // Each second factor is a product but for a term that vanishes on the axes, so that its images in two variables
    // split although it does not. fmpq_mpoly_factor of FLINT 2.9 aborts on all three.
    const Poly p = b * d + 2 * b + c + 1;
    const Poly q = 3 * b * c + 2 * d + 2;
    const Poly r = c * d + c + 2;
    require_factors({2 * a - p, (2 * (d + 1) * a + q) * (6 * a - p) + b * c * d * (c + 1) * a * a});
    require_factors({p * a - (b * d + b + 1), (6 * a + b + 1) * (q * a - 1) * (c + 1) + c * d * (d + 1) * a * a});
    require_factors({r * a - q, (q * r * a + b * c * d + b * c + c + 1) * (c * (3 * b * c + b * d + 1) * a - c - 1) +
                                    c * d * r * a * a});
    require_factors({a * b + c, a * b + c, a - d, 3 * b * c * d + 1});
}

TEST_CASE("the gcd of polynomials is their monic common factor, and is refused for a high degree") {
    const Poly a = Poly::variable(0);
    const Poly b = Poly::variable(3);
    CHECK(gcd((a * 2 + b) * (a - b) * 3, (a * 2 + b) * (a * b + 1)) == a + b / 2);
    CHECK(gcd(a + b, Poly(6)) == 1);
    CHECK(gcd(Poly(), b * 2) == b);
    Poly high = a;
    for (int k = 0; k < 12; ++k) high = high * high;
    CHECK_THROWS_AS(gcd(high + b, high - 1), TooExpensive);
}

}  // namespace
}  // namespace ttr
