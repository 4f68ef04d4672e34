// FLINT's own fmpz_factor and fmpz_factor_smooth can reach its quadratic sieve, which opens a file in the working
// directory and crashes if it cannot. So this file calls only the stages that work in memory.
#include <array>
#include <map>

#include "ttr/number/rational.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr {
namespace {

/// Larger numbers take too long to split, or to prove prime.
constexpr long max_hard_bits = 256;

using Exponents = std::map<Rational, long>;

const fmpz* integer_of(const Rational& value) {
    return fmpq_numref(value.raw());
}

/// Returns what is left.
Rational divide_out_small_primes(Rational integer, Exponents& exponents) {
    constexpr long bound = 1L << 15;
    for (long divisor = 2; divisor < bound && !integer.to_long(); divisor += divisor == 2 ? 1 : 2) {
        if (fmpz_divisible_si(integer_of(integer), divisor) == 0) continue;
        exponents[divisor] += fmpz_remove(fmpq_numref(integer.raw()), integer_of(integer), integer_of(divisor));
    }
    return integer;
}

/// By elliptic curves, which find most factors of up to 45 bits. The curves are the same in every call.
std::optional<Rational> proper_divisor(const Rational& composite) {
    constexpr std::array<unsigned long, 4> smoothness_bounds{30, 150, 700, 3000};
    constexpr unsigned long curves = 20;
    flint_rand_t state;
    flint_rand_init(state);
    std::optional<Rational> found;
    for (const unsigned long bound : smoothness_bounds) {
        Rational divisor;
        fmpz_factor_ecm(fmpq_numref(divisor.raw()), curves, bound, 100 * bound, state, integer_of(composite));
        if (divisor > 1 && divisor < composite && (composite / divisor).is_integer()) {
            found = std::move(divisor);
            break;
        }
    }
    flint_rand_clear(state);
    return found;
}

/// Adds the factors of integer^power. False if that would take long.
bool split(const Rational& integer, long power, Exponents& exponents) {
    if (const auto word = integer.to_long()) {
        n_factor_t factors;
        n_factor_init(&factors);
        if (*word > 1) n_factor(&factors, static_cast<unsigned long>(*word), 1);
        for (int k = 0; k < factors.num; ++k) exponents[static_cast<long>(factors.p[k])] += power * factors.exp[k];
        return true;
    }
    Rational root;
    if (const int degree = fmpz_is_perfect_power(fmpq_numref(root.raw()), integer_of(integer)); degree > 1) {
        return split(root, power * degree, exponents);
    }
    if (integer.bits() > max_hard_bits) return false;
    if (fmpz_is_prime(integer_of(integer)) == 1) {
        exponents[integer] += power;
        return true;
    }
    const auto divisor = proper_divisor(integer);
    return divisor && split(*divisor, power, exponents) && split(integer / *divisor, power, exponents);
}

}  // namespace

std::optional<std::vector<PrimePower>> quick_prime_factors(const Rational& integer) {
    constexpr long max_bits = 10'000;
    if (integer.bits() > max_bits) return std::nullopt;
    Exponents exponents;
    if (!split(divide_out_small_primes(abs(integer.numerator()), exponents), 1, exponents)) return std::nullopt;
    std::vector<PrimePower> factors;
    factors.reserve(exponents.size());
    for (const auto& [prime, exponent] : exponents) factors.push_back({prime, exponent});
    return factors;
}

std::vector<PrimePower> prime_factors(const Rational& integer) {
    if (auto factors = quick_prime_factors(integer)) return *std::move(factors);
    throw TooExpensive("a number is too hard to factor");
}

}  // namespace ttr
