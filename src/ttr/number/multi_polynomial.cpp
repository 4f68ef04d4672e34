#include "ttr/number/multi_polynomial.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "ttr/number/work_limit.hpp"

namespace ttr {
namespace {

/// Never cleared, so that static polynomials may outlive it. It owns no memory.
const fmpq_mpoly_ctx_struct* ring() {
    static const fmpq_mpoly_ctx_struct context = [] {
        fmpq_mpoly_ctx_struct made;
        fmpq_mpoly_ctx_init(&made, MultiPolynomial::variable_count, ORD_LEX);
        return made;
    }();
    return &context;
}

double length(const fmpq_mpoly_struct& value) {
    return static_cast<double>(fmpq_mpoly_length(&value, ring()));
}

double coefficient_bits(const fmpq_mpoly_struct& value) {
    const auto content = fmpz_bits(fmpq_numref(value.content)) + fmpz_bits(fmpq_denref(value.content));
    return static_cast<double>(content) + static_cast<double>(std::labs(fmpz_mpoly_max_bits(value.zpoly)));
}

}  // namespace

long MultiPolynomial::Term::degree() const {
    return std::accumulate(exponents.begin(), exponents.end(), 0L);
}

MultiPolynomial::MultiPolynomial() noexcept {
    fmpq_mpoly_init(&value_, ring());
}

MultiPolynomial::MultiPolynomial(long constant) : MultiPolynomial() {
    if (constant != 0) fmpq_mpoly_set_si(&value_, constant, ring());
}

MultiPolynomial::MultiPolynomial(const Rational& constant) : MultiPolynomial() {
    fmpq_mpoly_set_fmpq(&value_, constant.raw(), ring());
}

MultiPolynomial::MultiPolynomial(const std::vector<Term>& terms) : MultiPolynomial() {
    for (const auto& [coefficient, exponents] : terms) {
        if (coefficient.is_zero()) continue;
        std::array<unsigned long, variable_count> powers{};
        std::ranges::copy(exponents, powers.begin());
        fmpq_mpoly_push_term_fmpq_ui(&value_, coefficient.raw(), powers.data(), ring());
    }
    fmpq_mpoly_sort_terms(&value_, ring());
    fmpq_mpoly_combine_like_terms(&value_, ring());
}

MultiPolynomial::MultiPolynomial(const MultiPolynomial& other) : MultiPolynomial() {
    if (!other.is_zero()) fmpq_mpoly_set(&value_, &other.value_, ring());
}

MultiPolynomial::MultiPolynomial(MultiPolynomial&& other) noexcept : MultiPolynomial() {
    std::swap(value_, other.value_);
}

MultiPolynomial& MultiPolynomial::operator=(MultiPolynomial other) noexcept {
    std::swap(value_, other.value_);
    return *this;
}

MultiPolynomial::~MultiPolynomial() {
    fmpq_mpoly_clear(&value_, ring());
}

MultiPolynomial MultiPolynomial::variable(int number) {
    MultiPolynomial result;
    fmpq_mpoly_gen(&result.value_, number, ring());
    return result;
}

bool MultiPolynomial::is_zero() const {
    return fmpq_mpoly_is_zero(&value_, ring()) != 0;
}

bool MultiPolynomial::is_constant() const {
    return fmpq_mpoly_is_fmpq(&value_, ring()) != 0;
}

Rational MultiPolynomial::constant_term() const {
    Rational result;
    const std::array<unsigned long, variable_count> none{};
    if (!is_zero()) fmpq_mpoly_get_coeff_fmpq_ui(result.raw(), &value_, none.data(), ring());
    return result;
}

long MultiPolynomial::degree(int variable) const {
    return fmpq_mpoly_degree_si(&value_, variable, ring());
}

int MultiPolynomial::last_variable() const {
    if (is_constant()) return -1;
    Exponents degrees{};
    fmpq_mpoly_degrees_si(degrees.data(), &value_, ring());
    int last = variable_count - 1;
    while (degrees.at(last) == 0) --last;
    return last;
}

Rational MultiPolynomial::content() const {
    Rational result;
    fmpq_mpoly_content(result.raw(), &value_, ring());
    return result;
}

std::vector<MultiPolynomial::Term> MultiPolynomial::terms() const {
    std::vector<Term> list(fmpq_mpoly_length(&value_, ring()));
    for (long k = 0; k < std::ssize(list); ++k) {
        fmpq_mpoly_get_term_coeff_fmpq(list[k].coefficient.raw(), &value_, k, ring());
        fmpq_mpoly_get_term_exp_si(list[k].exponents.data(), &value_, k, ring());
    }
    return list;
}

MultiPolynomial MultiPolynomial::coefficient(int variable, long power) const {
    MultiPolynomial result;
    const long number = variable;
    const auto exponent = static_cast<unsigned long>(power);
    if (!is_zero()) fmpq_mpoly_get_coeff_vars_ui(&result.value_, &value_, &number, &exponent, 1, ring());
    return result;
}

MultiPolynomial MultiPolynomial::substitute(int variable, const MultiPolynomial& value) const {
    const long highest = degree(variable);
    if (highest <= 0) return *this;
    MultiPolynomial result = coefficient(variable, highest);
    for (long power = highest - 1; power >= 0; --power) result = result * value + coefficient(variable, power);
    return result;
}

MultiPolynomial& MultiPolynomial::operator+=(const MultiPolynomial& other) {
    if (!other.is_zero()) fmpq_mpoly_add(&value_, &value_, &other.value_, ring());
    return *this;
}

MultiPolynomial& MultiPolynomial::operator-=(const MultiPolynomial& other) {
    if (!other.is_zero()) fmpq_mpoly_sub(&value_, &value_, &other.value_, ring());
    return *this;
}

MultiPolynomial operator-(MultiPolynomial a) {
    fmpq_mpoly_neg(&a.value_, &a.value_, ring());
    return a;
}

MultiPolynomial operator*(const MultiPolynomial& a, const MultiPolynomial& b) {
    constexpr double max_bit_products = 4e9;
    constexpr unsigned long max_exponent_bits = 21;
    TimeLimit::poll();
    const double bits = coefficient_bits(a.value_) + coefficient_bits(b.value_);
    require_affordable_bits(bits);
    if (length(a.value_) * length(b.value_) * (bits + FLINT_BITS) > max_bit_products) {
        throw TooExpensive("a polynomial is too large");
    }
    MultiPolynomial product;
    fmpq_mpoly_mul(&product.value_, &a.value_, &b.value_, ring());
    if (product.value_.zpoly->bits > max_exponent_bits) throw TooExpensive("a degree is too high");
    return product;
}

bool operator==(const MultiPolynomial& a, const MultiPolynomial& b) {
    return fmpq_mpoly_equal(&a.value_, &b.value_, ring()) != 0;
}

std::strong_ordering operator<=>(const MultiPolynomial& a, const MultiPolynomial& b) {
    if (a.is_zero() || b.is_zero()) return b.is_zero() <=> a.is_zero();
    const int by_content = fmpq_cmp(a.value_.content, b.value_.content);
    return (by_content != 0 ? by_content : fmpz_mpoly_cmp(a.value_.zpoly, b.value_.zpoly, ring()->zctx)) <=> 0;
}

std::optional<MultiPolynomial> MultiPolynomial::divided_by(const MultiPolynomial& divisor) const {
    MultiPolynomial quotient;
    if (fmpq_mpoly_divides(&quotient.value_, &value_, &divisor.value_, ring()) == 0) return std::nullopt;
    return quotient;
}

MultiPolynomial::Factors MultiPolynomial::factor() const {
    // FLINT cannot be interrupted, so it gets only what it factors at once.
    constexpr long max_degree = 100;
    constexpr double max_length = 2000;
    constexpr double max_bits = 20'000;
    if (is_constant()) return {constant_term(), {}};
    const Rational leading = terms().front().coefficient;
    Factors result{leading, {{*this / leading, 1}}};
    const long total = fmpq_mpoly_total_degree_si(&value_, ring());
    if (total == 1 || total > max_degree || length(value_) > max_length || coefficient_bits(value_) > max_bits) {
        return result;
    }
    // Not fmpq_mpoly_factor. From three variables on it guesses the factors' leading coefficients, and before FLINT 3.2
    // it aborts if a guess is no multiple of that of the factor's image. Zassenhaus's method makes no guess.
    const fmpz_mpoly_ctx_struct* const integers = ring()->zctx;
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, integers);
    if (fmpz_mpoly_factor_zassenhaus(found, value_.zpoly, integers) != 0) {
        result.powers.resize(fmpz_mpoly_factor_length(found, integers));
        for (long k = 0; k < std::ssize(result.powers); ++k) {
            auto& [base, multiplicity] = result.powers[k];
            fmpz_mpoly_factor_get_base(base.value_.zpoly, found, k, integers);
            fmpq_one(base.value_.content);
            fmpq_mpoly_reduce(&base.value_, ring());
            fmpq_mpoly_make_monic(&base.value_, &base.value_, ring());
            multiplicity = fmpz_mpoly_factor_get_exp_si(found, k, integers);
        }
    }
    fmpz_mpoly_factor_clear(found, integers);
    return result;
}

MultiPolynomial binomial(const MultiPolynomial& top, long bottom) {
    MultiPolynomial product(bottom < 0 ? 0 : 1);
    for (long k = 0; k < bottom; ++k) product = product * (top - k) / (k + 1);
    return product;
}

}  // namespace ttr
