#include "ttr/proof/radical_domain.hpp"

#include <algorithm>

namespace ttr::proof {
namespace {

/// For a whole exponent of either sign.
Real whole_power(const Real& base, const Rational& exponent) {
    const Real result = RealDomain::power(base, abs(exponent));
    return exponent.sign() < 0 ? result.inverse() : result;
}

/// A term to a power that leaves no root.
Real raised(const Real& coefficient, const RadicalSum::Roots& roots, const Rational& degree) {
    Real result = whole_power(coefficient, degree);
    for (const auto& [radicand, exponent] : roots) result = result * whole_power(*radicand, exponent * degree);
    return result;
}

}  // namespace

void RadicalSum::add(Real coefficient, Roots roots) {
    constexpr std::size_t max_terms = 10'000;
    for (auto& [radicand, exponent] : roots) {
        const Rational whole = floor(exponent);
        if (!whole.is_zero()) coefficient = coefficient * whole_power(*radicand, whole);
        exponent -= whole;
    }
    std::erase_if(roots, [](const auto& root) { return root.second.is_zero(); });
    const auto term = terms_.try_emplace(std::move(roots)).first;
    if ((term->second += coefficient).is_zero()) terms_.erase(term);
    if (terms_.size() > max_terms) throw TooExpensive("there are too many different roots");
}

bool RadicalSum::is_surely_zero() const {
    if (terms_.size() != 2) return terms_.empty();
    // a R = b S follows from (a R)^d = (b S)^d if d is odd, or if a and b never have opposite signs.
    const auto& [R, a] = *terms_.begin();
    const Roots& S = terms_.rbegin()->first;
    const Real b = -terms_.rbegin()->second;
    const Real product = a * b;
    Rational degree = 1;
    bool signs_agree = product.steady_sign() == 1;
    for (const Roots* roots : {&R, &S}) {
        for (const auto& [radicand, exponent] : *roots) {
            degree = lcm(degree, exponent.denominator());
            signs_agree = signs_agree || (product - *radicand).is_zero();
        }
    }
    constexpr long max_degree = 64;
    if (degree > max_degree || (!signs_agree && mod(degree, 2).is_zero())) return false;
    return (raised(a, R, degree) - raised(b, S, degree)).is_zero();
}

std::optional<Real> RadicalSum::to_real() const {
    if (terms_.empty()) return 0;
    if (terms_.size() == 1 && terms_.begin()->first.empty()) return terms_.begin()->second;
    return std::nullopt;
}

RadicalSum& RadicalSum::operator+=(const RadicalSum& other) {
    for (const auto& [roots, coefficient] : std::map(other.terms_)) add(coefficient, roots);
    return *this;
}

RadicalSum operator-(RadicalSum a) {
    for (auto& [roots, coefficient] : a.terms_) coefficient = -coefficient;
    return a;
}

RadicalSum operator*(const RadicalSum& a, const RadicalSum& b) {
    RadicalSum product;
    for (const auto& [left, p] : a.terms_) {
        for (const auto& [right, q] : b.terms_) {
            RadicalSum::Roots roots = left;
            for (const auto& [radicand, exponent] : right) roots[radicand] += exponent;
            product.add(p * q, std::move(roots));
        }
    }
    return product;
}

Real Radical::real() const {
    auto real = value_.denominator().empty() ? value_.numerator().to_real() : std::nullopt;
    if (!real) throw NoExactForm("a root of a function of t stands in another function or in an exponent");
    return *std::move(real);
}

Radical operator/(const Radical& a, const Radical& b) {
    const RadicalSum& below = b.value_.numerator();
    const RadicalSum above = b.value_.expanded_denominator();
    if (const auto real = below.to_real()) return a * Radical(Fraction(above * real->inverse()));
    return a * Radical(Fraction<RadicalSum>(above, {{below, 1}}));
}

Radical RadicalDomain::power(const Radical& base, const Rational& exponent) {
    const auto small = exponent.to_long();
    if (!small) throw TooExpensive("a power is too high");
    return integer_power(base, *small);
}

Radical RadicalDomain::abs(const formula::Node& node, const Radical& value) {
    const Real real = value.real();
    if (real.steady_sign()) return ExactDomain::abs(node, real);
    const Real shape = real / real.scale();
    return real.scale() * fractional_power(node, shape * shape, number(Rational(1, 2)));
}

Radical RadicalDomain::fractional_power(const formula::Node& node, const Radical& base, const Radical& exponent) {
    const Real radicand = base.real();
    if (radicand.to_polynomial().value_or(0).to_exponent())
        return exact_.fractional_power(node, radicand, exponent.real());
    const auto fraction = exponent.real().to_rational();
    if (!fraction) throw NoExactForm(node.span.excerpt() + " has no exact form");
    if (radicand.to_algebraic() && (radicand.sign() <= 0 || fraction->denominator() == 2)) {
        return exact_.fractional_power(node, radicand, *fraction);
    }
    const auto known =
        std::ranges::find_if(radicands_, [&](const Real& other) { return (other - radicand).is_zero(); });
    const Real* root = known != radicands_.end() ? &*known : &radicands_.emplace_back(radicand);
    return Radical(Fraction(RadicalSum(1, {{root, *fraction}})));
}

}  // namespace ttr::proof
