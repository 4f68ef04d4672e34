#include "ttr/number/real.hpp"

namespace ttr {
namespace {

/// No theorem says that exponentials which differ in form are independent, so a ball has to show it.
void confirm_nonzero(const TrigPolynomial& sum) {
    constexpr long max_precision = 1L << 16;
    for (long precision = 64, sample = 0; precision <= max_precision; precision *= 4, ++sample) {
        if (sum.enclose(Rational(389 + 101 * sample, 997), precision).sign().value_or(0) != 0) return;
    }
    throw Undecided("a sum of exponentials does not cancel in form");
}

}  // namespace

Real::Real(Exact exact) : value_(std::move(exact)) {
    const Exact& stored = std::get<Exact>(value_);
    if (stored.numerator().is_zero()) {
        value_ = Rational(0);
    } else if (auto rational = stored.denominator().empty() ? stored.numerator().to_rational() : std::nullopt) {
        value_ = std::move(*rational);
    }
}

const TrigPolynomial* Real::polynomial() const {
    const auto* exact = std::get_if<Exact>(&value_);
    return exact != nullptr && exact->denominator().empty() ? &exact->numerator() : nullptr;
}

bool Real::depends_on_t() const {
    const auto* exact = std::get_if<Exact>(&value_);
    if (exact == nullptr) return false;
    return exact->numerator().depends_on_t() ||
           std::ranges::any_of(exact->denominator(), [](const auto& factor) { return factor.base.depends_on_t(); });
}

bool Real::is_zero() const {
    const auto* exact = std::get_if<Exact>(&value_);
    if (exact == nullptr) return sign() == 0;
    if (exact->numerator().has_exponentials()) confirm_nonzero(exact->numerator());
    return exact->numerator().is_zero();
}

int Real::sign() const {
    if (const auto* rational = std::get_if<Rational>(&value_)) return rational->sign();
    if (const auto* ball = std::get_if<Ball>(&value_)) {
        if (const auto sign = ball->sign()) return *sign;
        throw Undecided("a value is zero to the precision used, but has no exact form");
    }
    if (depends_on_t()) throw Undecided("a sign depends on t");
    if (is_zero()) return 0;
    for (long precision = 64;; precision *= 2) {
        if (const auto sign = enclose(0, precision).sign()) return *sign;
    }
}

std::optional<int> Real::steady_sign() const {
    if (!depends_on_t()) return sign();
    const auto& exact = std::get<Exact>(value_);
    int product = exact.numerator().common_sign().value_or(0);
    for (const auto& [base, multiplicity] : exact.denominator()) {
        if (multiplicity % 2 != 0) product *= base.common_sign().value_or(0);
    }
    return product != 0 ? std::optional(product) : std::nullopt;
}

Real Real::scale() const {
    if (const auto* rational = std::get_if<Rational>(&value_)) return abs(*rational);
    const Surd& leading = std::get<Exact>(value_).numerator().leading_coefficient();
    return TrigPolynomial(leading.sign() < 0 ? -leading : leading);
}

std::optional<Rational> Real::to_rational() const {
    if (const auto* rational = std::get_if<Rational>(&value_)) return *rational;
    return polynomial() != nullptr ? polynomial()->to_rational() : std::nullopt;
}

std::optional<Surd> Real::to_algebraic() const {
    if (const auto* rational = std::get_if<Rational>(&value_)) return *rational;
    return polynomial() != nullptr ? polynomial()->to_constant() : std::nullopt;
}

std::optional<TrigPolynomial::Linear> Real::to_linear() const {
    if (const auto* rational = std::get_if<Rational>(&value_)) return TrigPolynomial::Linear{*rational, 0, 0};
    return polynomial() != nullptr ? polynomial()->to_linear() : std::nullopt;
}

std::optional<TrigPolynomial> Real::to_polynomial() const {
    if (const auto* rational = std::get_if<Rational>(&value_)) return Surd(*rational);
    return polynomial() != nullptr ? std::optional(*polynomial()) : std::nullopt;
}

Ball Real::enclose(const Rational& t, long precision) const {
    if (const auto* rational = std::get_if<Rational>(&value_)) return {*rational, precision};
    if (const auto* ball = std::get_if<Ball>(&value_)) return *ball;
    const auto& exact = std::get<Exact>(value_);
    Ball result = exact.numerator().enclose(t, precision);
    for (const auto& [base, multiplicity] : exact.denominator()) {
        result = result / pow(base.enclose(t, precision), multiplicity);
    }
    return result;
}

Real Real::inverse() const {
    if (is_zero()) throw std::domain_error("division by zero");
    if (const auto* rational = std::get_if<Rational>(&value_)) return 1 / *rational;
    if (const auto* ball = std::get_if<Ball>(&value_)) return 1 / *ball;
    const auto& exact = std::get<Exact>(value_);
    if (const auto constant = exact.numerator().to_constant())
        return exact.expanded_denominator() * constant->inverse();
    if (const auto exponent = exact.numerator().to_exponent())
        return exact.expanded_denominator() * TrigPolynomial::exp(-*exponent);
    return Real(Exact(exact.expanded_denominator(), {{exact.numerator(), 1}}));
}

template <class Operation>
Real Real::combine(const Real& a, const Real& b, Operation operation) {
    if (!a.is_exact() || !b.is_exact()) {
        if (a.depends_on_t() || b.depends_on_t()) throw std::logic_error("a function of t met a ball");
        const long precision = std::get<Ball>((a.is_exact() ? b : a).value_).precision();
        return operation(a.enclose(0, precision), b.enclose(0, precision));
    }
    const auto* p = std::get_if<Rational>(&a.value_);
    const auto* q = std::get_if<Rational>(&b.value_);
    if (p != nullptr && q != nullptr) {
        require_affordable_bits(static_cast<double>(p->bits() + q->bits()));
        return operation(*p, *q);
    }
    if (p != nullptr) return Real(operation(Exact(Surd(*p)), std::get<Exact>(b.value_)));
    if (q != nullptr) return Real(operation(std::get<Exact>(a.value_), Exact(Surd(*q))));
    return Real(operation(std::get<Exact>(a.value_), std::get<Exact>(b.value_)));
}

Real& Real::operator+=(const Real& other) {
    auto* own = std::get_if<Exact>(&value_);
    const auto* theirs = std::get_if<Exact>(&other.value_);
    // In place, so that a long sum does not copy its total for every term.
    if (own != nullptr && theirs != nullptr) return *this = Real(std::move(*own += *theirs));
    if (const auto* rational = std::get_if<Rational>(&other.value_); own != nullptr && rational != nullptr) {
        return *this = Real(std::move(*own += Exact(Surd(*rational))));
    }
    if (const auto* rational = std::get_if<Rational>(&value_); theirs != nullptr && rational != nullptr) {
        if (rational->is_zero()) return *this = other;
    }
    return *this = combine(*this, other, [](const auto& a, const auto& b) { return a + b; });
}

Real operator-(Real a) {
    std::visit([](auto& value) { value = -std::move(value); }, a.value_);
    return a;
}

Real operator*(const Real& a, const Real& b) {
    TimeLimit::poll();
    return Real::combine(a, b, [](const auto& p, const auto& q) { return p * q; });
}

}  // namespace ttr
