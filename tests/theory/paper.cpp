#include "ttr/theory/paper.hpp"

#include <doctest/doctest.h>

#include <array>
#include <string>

#include "ttr/number/algebraic.hpp"
#include "ttr/number/decimal.hpp"

namespace ttr {
namespace {

constexpr long bits = 600;

struct Reference {
    int order;
    /// c_2, c_{J-1}, c_J, the area and delta(-1), from mpmath.
    std::array<const char*, 5> values;
};

constexpr std::array<Reference, 4> references{{
    {4,
     {"0.894427190999915878563669467493", "0.683281572999747635691008402478", "0.611145618000168242872661065015",
      "68.4774782706990103655473806418", "8.37770876399966351425467786997"}},
    {7,
     {"0.960433870103419965245283312044", "-0.185418418262407998209785672283", "1.21792747981941190194906896965",
      "174.345140827932417181702857714", "13.1370711845440901778293965529"}},
    {20,
     {"0.994384050353809658641511146708", "-3637.51665627067703144499657150", "557.701312388552891664251751647",
      "1203.53851969103701220086389960", "34.1074808782590815128760265575"}},
    {50,
     {"0.999050764174365914876059189244", "-900402617680.065451471594818625", "41871803887.7089099720369432049",
      "7102.47126737230168628436900376", "82.7042346039302363465369747343"}},
}};

template <Field F, class Enclose>
void check_against(const Reference& reference, const F& y, Enclose enclose) {
    const auto c = paper::optimal_c(reference.order, y);
    const std::array<Ball, 5> values{enclose(c.front()), enclose(c[c.size() - 2]), enclose(c.back()),
                                     Ball::pi(bits) * enclose(paper::area_over_pi(paper::power_coefficients(c))),
                                     enclose(paper::delta(c, F(-1)))};
    for (std::size_t k = 0; k < values.size(); ++k) {
        CHECK(round_to_digits(values[k], 30).value_or(Decimal{}).text() == reference.values[k]);
    }
}

TEST_CASE("the paper's formulas give mpmath's 30 digits, in Q(y) and in balls") {
    for (const Reference& reference : references) {
        const long n = reference.order + 1;
        check_against(reference, NumberField::cosine(n).generator(),
                      [](const Algebraic& value) { return value.enclose(bits); });
        check_against(reference, cos_pi(Rational(1, n), bits), [](const Ball& value) { return value; });
    }
}

TEST_CASE("U(k, cos a) sin a = sin (k+1)a, for negative k too") {
    const Rational turn(2, 11);
    Chebyshev<Algebraic> chebyshev(Algebraic::cos_pi(turn));
    for (long k = 25; k >= -25; --k)
        CHECK(chebyshev.U(k) * Algebraic::sin_pi(turn) == Algebraic::sin_pi((k + 1) * turn));
}

TEST_CASE("dU is the derivative of U") {
    Chebyshev<Polynomial> chebyshev(Polynomial::monomial(1));
    for (long k = -12; k <= 20; ++k) {
        const Polynomial slope = chebyshev.dU(k);
        CHECK(slope == derivative(chebyshev.U(k)));
    }
}

TEST_CASE("the three bases describe the same polynomial, for any coefficients") {
    const Rational zeta(-3, 7);
    const Rational d = 1 - zeta;
    std::vector<Rational> c;
    for (long l = 2; l <= 12; ++l) {
        c.emplace_back(l * l - 20, l + 3);
        const auto A = paper::cosine_coefficients(c);
        CHECK(paper::from_cosine_coefficients(c.front(), A) == c);
        CHECK(paper::delta(c, zeta) == Polynomial(paper::power_coefficients(c))(zeta));
        CHECK(paper::delta(c, zeta) ==
              d + d * d / 2 + c.front() * pow(d, 3) / 4 + pow(d, 4) / 16 * Polynomial(A)(zeta));
    }
}

TEST_CASE("c_2 = 0 is BDF2, with the error constant 1/3") {
    const auto p = paper::power_coefficients(std::vector<Rational>{0});
    CHECK(p == std::vector<Rational>{{3, 2}, -2, {1, 2}, 0});
    CHECK(paper::error_expansion(p, 4) == std::vector<Rational>{0, -1, 0, {1, 3}, {1, 4}});
}

TEST_CASE("the extremal polynomial is the autocorrelation of sin kx, as Fejér found") {
    for (int degree = 1; degree <= 12; ++degree) {
        const long n = degree + 2;
        const auto a = paper::fejer_egervary_szasz(degree, Algebraic::cos_pi(Rational(1, n)));
        REQUIRE(std::ssize(a) == degree + 1);
        for (long k = 0; k <= degree; ++k) {
            Algebraic sum;
            for (long j = 1; j + k < n; ++j) sum += Algebraic::sin_pi({j, n}) * Algebraic::sin_pi({j + k, n});
            CHECK(a[static_cast<std::size_t>(k)] == sum * Rational(k == 0 ? 2 : 4, n));
        }
    }
}

}  // namespace
}  // namespace ttr
