#pragma once

#include <array>
#include <compare>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "ttr/proof/prover/cell.hpp"

namespace ttr::proof::symbolic {

class Combination;

/// The base is free of indices and nowhere zero in the cell; the exponent is integral, unless the base is positive.
struct Power {
    std::shared_ptr<const Combination> base;
    Poly exponent;

    friend bool operator==(const Power& a, const Power& b);
    friend std::strong_ordering operator<=>(const Power& a, const Power& b);
};

/// Both are integral.
struct Binomial {
    Poly top;
    Poly bottom;

    friend std::strong_ordering operator<=>(const Binomial&, const Binomial&) = default;
};

using Substitution = std::function<Poly(const Poly&)>;

/// e^(i pi turn) e^(i x angle) e^(i t frequency) u^growth e^real, times powers and binomials, where u + 1/u = 2t.
struct Monomial {
    Poly turn{};
    /// A remainder by q: since qx = pi, multiples of q belong to the turn.
    Poly angle{};
    Poly frequency{};
    Poly growth{};
    /// The only exponent that may hold x and t.
    Poly real{};
    std::vector<Power> powers{};
    std::vector<Binomial> binomials{};
    /// Empty, or two bounds. Then the term, with its coefficient, is summed over slot::open between them.
    std::vector<Poly> open{};

    static constexpr std::array exponents{&Monomial::turn, &Monomial::angle, &Monomial::frequency, &Monomial::growth,
                                          &Monomial::real};

    [[nodiscard]] bool is_invertible() const { return binomials.empty() && open.empty(); }
    [[nodiscard]] bool uses(int slot) const;
    /// With the substitution applied to each exponent, binomial and bound.
    [[nodiscard]] Monomial mapped(const Substitution& substitution) const;

    friend Monomial operator*(Monomial a, const Monomial& b);
    friend std::strong_ordering operator<=>(const Monomial&, const Monomial&) = default;
};

/// Of an invertible monomial, to an integral exponent.
Monomial pow(const Monomial& base, const Poly& exponent);

/// A sum of monomials with polynomial coefficients. Sums that differ in form may be equal: see zero_test.hpp.
class Combination {
public:
    Combination() = default;
    Combination(long constant) : Combination(Poly(constant)) {}
    Combination(Poly coefficient, Monomial monomial = {}) { add(std::move(coefficient), std::move(monomial)); }

    [[nodiscard]] auto begin() const { return terms_.begin(); }
    [[nodiscard]] auto end() const { return terms_.end(); }
    [[nodiscard]] long size() const { return std::ssize(terms_); }
    [[nodiscard]] bool uses(int slot) const;
    [[nodiscard]] bool uses_an_index() const;
    /// Empty if there is a monomial other than 1.
    [[nodiscard]] std::optional<Poly> to_polynomial() const;
    /// With the substitution applied to the coefficients alone.
    [[nodiscard]] Combination with_coefficients(const Substitution& substitution) const;

    /// Reduces the turn modulo 2, and its constant term into [0, 1).
    void add(Poly coefficient, Monomial monomial);
    Combination& operator+=(const Combination& other);
    friend Combination operator+(Combination a, const Combination& b) { return std::move(a += b); }
    friend Combination operator-(Combination a, const Combination& b) { return std::move(a += -b); }
    friend Combination operator-(Combination a);
    friend Combination operator*(const Combination& a, const Combination& b);
    friend std::strong_ordering operator<=>(const Combination&, const Combination&) = default;

private:
    std::map<Monomial, Poly> terms_;
};

/// Each coefficient but the constant term, rounded to the nearest integer, and down at a tie.
Poly nearest_integral(const Poly& value);

}  // namespace ttr::proof::symbolic
