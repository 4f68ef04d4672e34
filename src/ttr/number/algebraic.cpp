#include "ttr/number/algebraic.hpp"

#include <cmath>
#include <map>
#include <mutex>
#include <numeric>

#include "ttr/number/work_limit.hpp"

namespace ttr {
namespace {

/// One product in a field past this takes a tenth of a second.
constexpr long max_cyclotomic_n = 100'000;

long checked_n(const Rational& n) {
    if (n > max_cyclotomic_n) throw TooExpensive("the angles need a number field that is too large");
    return n.to_long().value_or(0);
}

Polynomial minimal_polynomial_of(long n, bool is_cyclotomic) {
    fmpz_poly_t integer;
    fmpz_poly_init(integer);
    (is_cyclotomic ? fmpz_poly_cyclotomic : fmpz_poly_cos_minpoly)(integer, 2 * static_cast<unsigned long>(n));
    Polynomial result;
    fmpq_poly_set_fmpz_poly(result.raw(), integer);
    fmpz_poly_clear(integer);
    if (is_cyclotomic) return result;
    // FLINT's polynomial is that of 2 cos(pi/n).
    result = result(2 * Polynomial::monomial(1));
    fmpq_poly_primitive_part(result.raw(), result.raw());
    return result;
}

/// Applies z^n = -1, which leaves little for the division by the cyclotomic polynomial.
void fold(Polynomial& polynomial, long n) {
    if (polynomial.degree() < n) return;
    fmpz* coefficients = fmpq_poly_numref(polynomial.raw());
    for (long k = polynomial.degree(); k >= n; --k)
        fmpz_sub(coefficients + k - n, coefficients + k - n, coefficients + k);
    fmpq_poly_truncate(polynomial.raw(), n);
}

/// A guess at the inverse from its image modulo one prime. It is right when the inverse has short coefficients, as it
/// has for sines and for 1 + y, and then it is far cheaper than the extended gcd over Q.
Polynomial guess_inverse(const Polynomial& value, const Polynomial& modulus) {
    constexpr unsigned long prime = (1UL << 62U) - 57;
    const auto reduce = [](nmod_poly_t image, const Polynomial& polynomial) {
        nmod_poly_init(image, prime);
        for (long k = 0; k <= polynomial.degree(); ++k) {
            nmod_poly_set_coeff_ui(image, k, fmpz_fdiv_ui(fmpq_poly_numref(polynomial.raw()) + k, prime));
        }
    };
    nmod_poly_t image;
    nmod_poly_t modulus_image;
    reduce(image, value);
    reduce(modulus_image, modulus);
    std::vector<Rational> coefficients(static_cast<std::size_t>(modulus.degree()));
    bool is_short = nmod_poly_invmod(image, image, modulus_image) != 0;
    const Rational prime_as_integer(static_cast<long>(prime));
    Rational denominator = 1;
    for (long k = 0; is_short && k < modulus.degree(); ++k) {
        const Rational residue(static_cast<long>(nmod_poly_get_coeff_ui(image, k)));
        Rational& coefficient = coefficients[static_cast<std::size_t>(k)];
        is_short = fmpq_reconstruct_fmpz(coefficient.raw(), fmpq_numref(residue.raw()),
                                         fmpq_numref(prime_as_integer.raw())) != 0 &&
                   (denominator = lcm(denominator, coefficient.denominator())).bits() < 64;
    }
    nmod_poly_clear(image);
    nmod_poly_clear(modulus_image);
    if (!is_short) return {};
    fmpz_set(fmpq_numref(denominator.raw()), fmpq_poly_denref(value.raw()));
    return Polynomial(coefficients) * denominator;
}

}  // namespace

NumberField::NumberField(long n, bool is_cyclotomic)
    : n_(n), is_cyclotomic_(is_cyclotomic), minimal_polynomial_(minimal_polynomial_of(n, is_cyclotomic)) {}

const NumberField& NumberField::find(long n, bool is_cyclotomic) {
    if (n < 1) throw std::domain_error("a number field needs a positive n");
    static std::mutex mutex;
    static std::map<std::pair<long, bool>, NumberField> fields;
    const std::scoped_lock lock(mutex);
    auto found = fields.find({n, is_cyclotomic});
    if (found == fields.end()) found = fields.emplace(std::pair(n, is_cyclotomic), NumberField(n, is_cyclotomic)).first;
    return found->second;
}

const NumberField& NumberField::cosine(long n) {
    return find(n, false);
}

const NumberField& NumberField::cyclotomic(long n) {
    return find(checked_n(n), true);
}

Algebraic NumberField::generator() const {
    return {*this, Polynomial::monomial(1)};
}

Polynomial NumberField::reduce(Polynomial polynomial) const {
    if (is_cyclotomic_) fold(polynomial, n_);
    if (polynomial.degree() < degree()) return polynomial;
    Polynomial remainder;
    fmpq_poly_rem(remainder.raw(), polynomial.raw(), minimal_polynomial_.raw());
    return remainder;
}

Algebraic::Algebraic(const NumberField& field, Polynomial polynomial)
    : polynomial_(field.reduce(std::move(polynomial))) {
    if (polynomial_.degree() > 0) field_ = &field;
}

Algebraic Algebraic::exp_pi_i(const Rational& turn) {
    const Rational reduced = mod(turn, 2);
    const NumberField& field = NumberField::cyclotomic(checked_n(reduced.denominator()));
    return {field, Polynomial::monomial(reduced.numerator().to_long().value_or(0))};
}

Algebraic Algebraic::cos_pi(const Rational& turn) {
    return (exp_pi_i(turn) + exp_pi_i(-turn)) * Rational(1, 2);
}

std::optional<Rational> Algebraic::to_rational() const {
    if (field_ != nullptr) return std::nullopt;
    return polynomial_.coefficient(0);
}

Ball Algebraic::enclose(long precision) const {
    if (field_ == nullptr) return {polynomial_.coefficient(0), precision};
    // The terms cancel, and complex balls grow by up to half a bit with each power.
    const long working = precision + polynomial_.bits() + field_->degree() / 2 + 16;
    const Rational turn(1, field_->n());
    acb_t point;
    acb_init(point);
    arb_cos_pi_fmpq(acb_realref(point), turn.raw(), working);
    if (field_->is_cyclotomic()) arb_sin_pi_fmpq(acb_imagref(point), turn.raw(), working);
    acb_t value;
    acb_init(value);
    _arb_fmpz_poly_evaluate_acb(value, fmpq_poly_numref(polynomial_.raw()), polynomial_.degree() + 1, point, working);
    Ball result = Ball::zero(precision);
    flint::divide(result.raw(), acb_realref(value), fmpq_poly_denref(polynomial_.raw()), working);
    acb_clear(value);
    acb_clear(point);
    return result;
}

int Algebraic::sign() const {
    if (is_zero()) return 0;
    for (long precision = 64;; precision *= 2) {
        TimeLimit::poll();
        if (const auto sign = enclose(precision).sign()) return *sign;
    }
}

bool Algebraic::fits(const Algebraic& other) const {
    return field_ == other.field_ || field_ == nullptr || other.field_ == nullptr;
}

Algebraic Algebraic::joined_with(const Algebraic& other) const {
    if (!field_->is_cyclotomic() || !other.field_->is_cyclotomic()) {
        throw std::logic_error("the two numbers lie in different fields");
    }
    const NumberField& joined = NumberField::cyclotomic(std::lcm(field_->n(), other.field_->n()));
    if (&joined == field_) return *this;
    const long stride = joined.n() / field_->n();
    Polynomial spread = Polynomial::monomial(polynomial_.degree() * stride);
    for (long k = 0; k <= polynomial_.degree(); ++k) {
        fmpz_set(fmpq_poly_numref(spread.raw()) + k * stride, fmpq_poly_numref(polynomial_.raw()) + k);
    }
    fmpz_set(fmpq_poly_denref(spread.raw()), fmpq_poly_denref(polynomial_.raw()));
    return {joined, std::move(spread)};
}

Algebraic& Algebraic::operator+=(const Algebraic& other) {
    if (!fits(other)) return *this = joined_with(other) + other.joined_with(*this);
    polynomial_ += other.polynomial_;
    if (field_ == nullptr) field_ = other.field_;
    if (polynomial_.degree() <= 0) field_ = nullptr;
    return *this;
}

Algebraic operator-(Algebraic a) {
    a.polynomial_ = -std::move(a.polynomial_);
    return a;
}

Algebraic operator*(const Algebraic& a, const Algebraic& b) {
    TimeLimit::poll();
    if (!a.fits(b)) return a.joined_with(b) * b.joined_with(a);
    const NumberField* field = a.field_ != nullptr ? a.field_ : b.field_;
    if (field != nullptr) return {*field, a.polynomial_ * b.polynomial_};
    Algebraic rational;
    rational.polynomial_ = a.polynomial_ * b.polynomial_;
    return rational;
}

Algebraic Algebraic::inverse() const {
    if (field_ == nullptr) return 1 / polynomial_.coefficient(0);
    Algebraic guess(*field_, guess_inverse(polynomial_, field_->minimal_polynomial()));
    if (guess * *this == 1) return guess;
    // The extended gcd cannot be interrupted, and its result is longer than its input by a factor of the degree.
    require_affordable_bits(static_cast<double>(polynomial_.bits()) * std::pow(field_->degree(), 2));
    Polynomial one;
    Polynomial cofactor;
    Polynomial result;
    fmpq_poly_xgcd(one.raw(), cofactor.raw(), result.raw(), field_->minimal_polynomial().raw(), polynomial_.raw());
    return {*field_, std::move(result)};
}

}  // namespace ttr
