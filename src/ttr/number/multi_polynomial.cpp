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

double length(const fmpq_mpoly_struct* value) {
    return static_cast<double>(fmpq_mpoly_length(value, ring()));
}

double coefficient_bits(const fmpq_mpoly_struct* value) {
    const auto content = fmpz_bits(fmpq_numref(value->content)) + fmpz_bits(fmpq_denref(value->content));
    return static_cast<double>(content) + static_cast<double>(std::labs(fmpz_mpoly_max_bits(value->zpoly)));
}

}  // namespace

struct MultiPolynomial::Stored {
    explicit Stored(long constant = 0) {
        fmpq_mpoly_init(&value, ring());
        if (constant != 0) fmpq_mpoly_set_si(&value, constant, ring());
    }
    Stored(const Stored&) = delete;
    Stored& operator=(const Stored&) = delete;
    ~Stored() { fmpq_mpoly_clear(&value, ring()); }

    fmpq_mpoly_struct value{};
};

/// A polynomial as an input to FLINT. It borrows the memory of the polynomial.
class MultiPolynomial::View {
public:
    explicit View(const MultiPolynomial& polynomial) {
        static const Stored zero;
        static const Stored one(1);
        const Stored& stored = polynomial.primitive_ ? *polynomial.primitive_ : (polynomial.is_zero() ? zero : one);
        *value_.content = *polynomial.factor_.raw();
        *value_.zpoly = *stored.value.zpoly;
    }

    operator const fmpq_mpoly_struct*() const { return &value_; }
    [[nodiscard]] const fmpz_mpoly_struct* primitive() const { return value_.zpoly; }

private:
    fmpq_mpoly_struct value_{};
};

template <class Fill>
MultiPolynomial MultiPolynomial::filled(const Fill& fill) {
    auto stored = std::make_shared<Stored>();
    fill(&stored->value);
    const bool is_constant = fmpq_mpoly_is_fmpq(&stored->value, ring()) != 0;
    MultiPolynomial result;
    fmpq_swap(result.factor_.raw(), stored->value.content);
    if (!is_constant) result.primitive_ = std::move(stored);
    return result;
}

long MultiPolynomial::Term::degree() const {
    return std::accumulate(exponents.begin(), exponents.end(), 0L);
}

MultiPolynomial::MultiPolynomial(const std::vector<Term>& terms) {
    *this = filled([&](fmpq_mpoly_struct* sum) {
        for (const auto& [coefficient, exponents] : terms) {
            if (coefficient.is_zero()) continue;
            std::array<unsigned long, variable_count> powers{};
            std::ranges::copy(exponents, powers.begin());
            fmpq_mpoly_push_term_fmpq_ui(sum, coefficient.raw(), powers.data(), ring());
        }
        fmpq_mpoly_sort_terms(sum, ring());
        fmpq_mpoly_combine_like_terms(sum, ring());
    });
}

MultiPolynomial MultiPolynomial::variable(int number) {
    return filled([&](fmpq_mpoly_struct* result) { fmpq_mpoly_gen(result, number, ring()); });
}

Rational MultiPolynomial::constant_term() const {
    if (is_constant()) return factor_;
    Rational result;
    const std::array<unsigned long, variable_count> none{};
    fmpq_mpoly_get_coeff_fmpq_ui(result.raw(), View(*this), none.data(), ring());
    return result;
}

long MultiPolynomial::degree(int variable) const {
    if (is_constant()) return is_zero() ? -1 : 0;
    return fmpq_mpoly_degree_si(View(*this), variable, ring());
}

int MultiPolynomial::last_variable() const {
    if (is_constant()) return -1;
    int last = variable_count - 1;
    while (!uses(last)) --last;
    return last;
}

Rational MultiPolynomial::content() const {
    return abs(factor_);
}

std::vector<MultiPolynomial::Term> MultiPolynomial::terms() const {
    const View own(*this);
    std::vector<Term> list(fmpq_mpoly_length(own, ring()));
    for (long k = 0; k < std::ssize(list); ++k) {
        fmpq_mpoly_get_term_coeff_fmpq(list[k].coefficient.raw(), own, k, ring());
        fmpq_mpoly_get_term_exp_si(list[k].exponents.data(), own, k, ring());
    }
    return list;
}

MultiPolynomial MultiPolynomial::coefficient(int variable, long power) const {
    const long highest = degree(variable);
    if (power > highest) return {};
    if (power == 0 && highest == 0) return *this;
    const long number = variable;
    const auto exponent = static_cast<unsigned long>(power);
    return filled([&](fmpq_mpoly_struct* result) {
        fmpq_mpoly_get_coeff_vars_ui(result, View(*this), &number, &exponent, 1, ring());
    });
}

MultiPolynomial MultiPolynomial::substitute(int variable, const MultiPolynomial& value) const {
    const long highest = degree(variable);
    if (highest <= 0) return *this;
    if (value.is_zero()) return coefficient(variable, 0);
    MultiPolynomial result = coefficient(variable, highest);
    for (long power = highest - 1; power >= 0; --power) result = result * value + coefficient(variable, power);
    return result;
}

MultiPolynomial& MultiPolynomial::operator+=(const MultiPolynomial& other) {
    if (other.is_zero()) return *this;
    if (is_zero()) return *this = other;
    if (primitive_ != other.primitive_) {
        return *this = filled([&](fmpq_mpoly_struct* sum) { fmpq_mpoly_add(sum, View(*this), View(other), ring()); });
    }
    if ((factor_ += other.factor_).is_zero()) primitive_.reset();
    return *this;
}

MultiPolynomial& MultiPolynomial::operator-=(const MultiPolynomial& other) {
    return other.is_zero() ? *this : *this += -other;
}

MultiPolynomial operator-(MultiPolynomial a) {
    fmpq_neg(a.factor_.raw(), a.factor_.raw());
    return a;
}

MultiPolynomial operator*(const MultiPolynomial& a, const MultiPolynomial& b) {
    constexpr double max_bit_products = 4e9;
    constexpr unsigned long max_exponent_bits = 21;
    TimeLimit::poll();
    if (a.is_zero() || b.is_zero()) return {};
    const MultiPolynomial::View left(a);
    const MultiPolynomial::View right(b);
    const double bits = coefficient_bits(left) + coefficient_bits(right);
    require_affordable_bits(bits);
    if (length(left) * length(right) * (bits + FLINT_BITS) > max_bit_products) {
        throw TooExpensive("a polynomial is too large");
    }
    if (a.is_constant() || b.is_constant()) {
        MultiPolynomial multiple = a.is_constant() ? b : a;
        multiple.factor_ *= (a.is_constant() ? a : b).factor_;
        return multiple;
    }
    return MultiPolynomial::filled([&](fmpq_mpoly_struct* product) {
        fmpq_mpoly_mul(product, left, right, ring());
        if (product->zpoly->bits > max_exponent_bits) throw TooExpensive("a degree is too high");
    });
}

bool operator==(const MultiPolynomial& a, const MultiPolynomial& b) {
    using View = MultiPolynomial::View;
    return a.factor_ == b.factor_ && (a.primitive_ == b.primitive_ || fmpq_mpoly_equal(View(a), View(b), ring()) != 0);
}

std::strong_ordering operator<=>(const MultiPolynomial& a, const MultiPolynomial& b) {
    using View = MultiPolynomial::View;
    if (a.is_zero() || b.is_zero()) return b.is_zero() <=> a.is_zero();
    if (a.factor_ != b.factor_) return a.factor_ <=> b.factor_;
    if (a.primitive_ == b.primitive_) return std::strong_ordering::equal;
    return fmpz_mpoly_cmp(View(a).primitive(), View(b).primitive(), ring()->zctx) <=> 0;
}

std::optional<MultiPolynomial> MultiPolynomial::divided_by(const MultiPolynomial& divisor) const {
    bool divides = false;
    MultiPolynomial quotient = filled([&](fmpq_mpoly_struct* result) {
        divides = fmpq_mpoly_divides(result, View(*this), View(divisor), ring()) != 0;
    });
    return divides ? std::optional(std::move(quotient)) : std::nullopt;
}

MultiPolynomial gcd(const MultiPolynomial& a, const MultiPolynomial& b) {
    // FLINT cannot be interrupted, so it gets only what it does at once.
    const auto is_small = [](const fmpq_mpoly_struct* value) {
        constexpr long max_degree = 400;
        constexpr double max_bits = 4e6;
        return fmpq_mpoly_total_degree_si(value, ring()) <= max_degree &&
               length(value) * (coefficient_bits(value) + FLINT_BITS) <= max_bits;
    };
    TimeLimit::poll();
    const MultiPolynomial::View left(a);
    const MultiPolynomial::View right(b);
    const bool has_monomial = length(left) <= 1 || length(right) <= 1;
    return MultiPolynomial::filled([&](fmpq_mpoly_struct* divisor) {
        if (!(has_monomial || (is_small(left) && is_small(right))) ||
            fmpq_mpoly_gcd(divisor, left, right, ring()) == 0) {
            throw TooExpensive("a polynomial is too large");
        }
    });
}

MultiPolynomial::Factors MultiPolynomial::factor() const {
    // FLINT cannot be interrupted, so it gets only what it factors at once.
    constexpr long max_degree = 100;
    constexpr double max_length = 2000;
    constexpr double max_bits = 20'000;
    if (is_constant()) return {constant_term(), {}};
    const Rational leading = terms().front().coefficient;
    Factors result{leading, {{*this / leading, 1}}};
    const View own(*this);
    const long total = fmpq_mpoly_total_degree_si(own, ring());
    if (total == 1 || total > max_degree || length(own) > max_length || coefficient_bits(own) > max_bits) {
        return result;
    }
    // Not fmpq_mpoly_factor. From three variables on it guesses the factors' leading coefficients, and before FLINT 3.2
    // it aborts if a guess is no multiple of that of the factor's image. Zassenhaus's method makes no guess.
    const fmpz_mpoly_ctx_struct* const integers = ring()->zctx;
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, integers);
    if (fmpz_mpoly_factor_zassenhaus(found, own.primitive(), integers) != 0) {
        result.powers.resize(fmpz_mpoly_factor_length(found, integers));
        for (long k = 0; k < std::ssize(result.powers); ++k) {
            auto& [base, multiplicity] = result.powers[k];
            base = filled([&](fmpq_mpoly_struct* monic) {
                fmpz_mpoly_factor_get_base(monic->zpoly, found, k, integers);
                fmpq_one(monic->content);
                fmpq_mpoly_reduce(monic, ring());
                fmpq_mpoly_make_monic(monic, monic, ring());
            });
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
