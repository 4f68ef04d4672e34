#include "ttr/theory/closed_forms.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <vector>

#include "ttr/number/algebraic.hpp"
#include "ttr/theory/basis.hpp"
#include "ttr/theory/paper.hpp"

namespace ttr {
namespace {

TEST_CASE("the closed forms equal the paper's formulas in Q(y)") {
    for (int order = 2; order <= 24; ++order) {
        CAPTURE(order);
        const Algebraic y = NumberField::cosine(order + 1).generator();
        const auto c = paper::optimal_c(order, y);
        const auto p = paper::power_coefficients(c);
        auto fejer = paper::cosine_coefficients(c);
        fejer.insert(fejer.begin(), c.front());
        CHECK(closed_form::c(order, y) == c);
        CHECK(closed_form::power(order, y) == p);
        CHECK(closed_form::fejer(order, y) == fejer);
        CHECK(closed_form::error_constant(y) == paper::error_expansion(p, 3).back());
        CHECK(closed_form::area_over_pi(order, y) == paper::area_over_pi(p));
        CHECK(closed_form::delta_at_minus_one(order, y) == paper::delta(c, Algebraic(-1)));
    }
}

TEST_CASE("balls lose 2.55 bits for each unit of J in the basis c, and a few powers of J in the others") {
    constexpr int order = 2000;
    constexpr long bits = 6000;
    const Ball y = cos_pi(Rational(1, order + 1), bits);
    for (const Basis basis : {Basis::c, Basis::power, Basis::fejer}) {
        const long kept = bits - 66 - (basis == Basis::c ? 255 * order / 100 : 0);
        CHECK(std::ranges::all_of(coefficients(order, basis, y),
                                  [&](const Ball& value) { return agree(value / value, 1, kept); }));
    }
}

/// An integer modulo a prime below 2^32.
struct Residue {
    static inline std::int64_t prime = 2;
    std::uint64_t value;

    explicit Residue(std::int64_t integer) : value(static_cast<std::uint64_t>((integer % prime + prime) % prime)) {}
    static Residue of(std::uint64_t natural) { return Residue(static_cast<std::int64_t>(natural % prime)); }

    Residue operator-() const { return of(prime - value); }
    Residue operator+(Residue other) const { return of(value + other.value); }
    Residue operator-(Residue other) const { return *this + -other; }
    Residue operator*(Residue other) const { return of(value * other.value); }
    Residue operator/(Residue other) const {
        return *this * (other.value == 2 ? of((prime + 1) / 2) : integer_power(other, prime - 2));
    }
};

bool is_prime(std::int64_t odd) {
    for (std::int64_t divisor = 3; divisor * divisor <= odd; divisor += 2) {
        if (odd % divisor == 0) return false;
    }
    return true;
}

/// Chooses a prime that has a primitive root of unity of this even order, and returns the root.
Residue root_of_unity(long order) {
    Residue::prime = (std::int64_t{1} << 31) / order * order + 1;
    while (!is_prime(Residue::prime)) Residue::prime += order;
    for (long base = 2;; ++base) {
        const Residue root = integer_power(Residue(base), (Residue::prime - 1) / order);
        long period = 1;
        for (Residue power = root; power.value != 1; power = power * root) ++period;
        if (period == order) return root;
    }
}

/// The orders with a value that no Galois conjugate changes modulo a prime. At all others every value is irrational.
std::vector<int> orders_that_may_have_a_rational(int last) {
    std::vector<int> orders;
    for (int order = 2; order <= last; ++order) {
        const long n = order + 1;
        const Residue root = root_of_unity(2 * n);
        const auto conjugates = [&](long k) {
            const Residue y = (integer_power(root, k) + integer_power(root, -k)) / Residue(2);
            std::vector all{closed_form::error_constant(y), closed_form::delta_at_minus_one(order, y)};
            for (const Basis basis : {Basis::c, Basis::power, Basis::fejer}) {
                std::ranges::copy(coefficients(order, basis, y), std::back_inserter(all));
            }
            return all;
        };
        const auto first = conjugates(1);
        std::vector<std::size_t> unchanged(first.size());
        std::iota(unchanged.begin(), unchanged.end(), 0);
        for (long k = 3; k < n && !unchanged.empty(); k += 2) {
            if (std::gcd(k, n) != 1) continue;
            const auto other = conjugates(k);
            std::erase_if(unchanged, [&](std::size_t j) { return first[j].value != other[j].value; });
        }
        if (!unchanged.empty()) orders.push_back(order);
    }
    return orders;
}

TEST_CASE("up to J = 300 only J = 2, 3 and 5 have a rational value") {
    CHECK(orders_that_may_have_a_rational(300) == std::vector{2, 3, 5});
}

// Slow; run it with --no-skip.
TEST_CASE("up to J = 10000 only J = 2, 3 and 5 have a rational value" * doctest::skip()) {
    CHECK(orders_that_may_have_a_rational(10'000) == std::vector{2, 3, 5});
}

}  // namespace
}  // namespace ttr
