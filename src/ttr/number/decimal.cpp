#include "ttr/number/decimal.hpp"

#include <algorithm>
#include <cstddef>
#include <limits>
#include <stdexcept>

#include "ttr/number/flint.hpp"

namespace ttr {
namespace {

constexpr long guard_bits = 64;
constexpr long double_bits = std::numeric_limits<double>::digits;

/// Owns an MPFR number.
class Float {
public:
    explicit Float(long bits) { mpfr_init2(value_, bits); }
    ~Float() { mpfr_clear(value_); }
    Float(const Float&) = delete;
    Float(Float&&) = delete;
    Float& operator=(const Float&) = delete;
    Float& operator=(Float&&) = delete;

    mpfr_ptr raw() { return value_; }

private:
    mpfr_t value_;
};

void require_a_digit(int digits) {
    if (digits < 1) throw std::invalid_argument("a number cannot be rounded to less than one digit");
}

/// More bits than the digits hold, since log2(10) < 10/3.
long bits_beyond(int digits) {
    return 10L * digits / 3 + guard_bits;
}

/// Sets the last bit of an inexact result, so that a second rounding to fewer bits is still correct.
void round_to_odd(Float& result, const Rational& value) {
    const bool inexact = fmpq_get_mpfr(result.raw(), value.raw(), MPFR_RNDZ) != 0;
    if (!inexact || mpfr_min_prec(result.raw()) == mpfr_get_prec(result.raw())) return;
    if (mpfr_sgn(result.raw()) > 0) {
        mpfr_nextabove(result.raw());
    } else {
        mpfr_nextbelow(result.raw());
    }
}

Decimal to_decimal(Float& value, int digits, mpfr_rnd_t direction) {
    const auto length = static_cast<std::size_t>(digits);
    if (mpfr_zero_p(value.raw()) != 0) return {.digits = std::string(length, '0')};

    std::string text(std::max<std::size_t>(length + 2, 7), '\0');  // The room that MPFR asks for.
    mpfr_exp_t point = 0;
    mpfr_get_str(text.data(), &point, 10, length, value.raw(), direction);
    const bool negative = text.front() == '-';
    return {.negative = negative, .digits = text.substr(negative ? 1 : 0, length), .exponent = point - 1};
}

/// Rounding is monotone, so a ball is decided when its two ends round alike.
template <class Result, class Round>
std::optional<Result> round_both_ends(const Ball& value, long bits, Round round) {
    // Past this, the ends could leave the exponent range of MPFR.
    constexpr long widest_exponent = 1L << 29;
    const auto* middle = arb_midref(value.raw());
    if (arb_is_finite(value.raw()) == 0 || arf_cmpabs_2exp_si(middle, widest_exponent) > 0 ||
        mag_cmp_2exp_si(arb_radref(value.raw()), widest_exponent) > 0 ||
        (arf_is_zero(middle) == 0 && arf_cmpabs_2exp_si(middle, -widest_exponent) < 0)) {
        return std::nullopt;
    }
    const long precision = std::max<long>(bits, arb_bits(value.raw()) + guard_bits);
    Float lower(precision);
    Float upper(precision);
    arb_get_interval_mpfr(lower.raw(), upper.raw(), value.raw());
    Result result = round(lower);
    if (result != round(upper)) return std::nullopt;
    return result;
}

}  // namespace

std::string Decimal::plain() const {
    const std::string sign = negative ? "-" : "";
    if (exponent < 0) return sign + "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
    const auto whole = static_cast<std::size_t>(exponent) + 1;
    if (whole >= digits.size()) return sign + digits + std::string(whole - digits.size(), '0');
    return sign + digits.substr(0, whole) + '.' + digits.substr(whole);
}

std::string Decimal::significand() const {
    return Decimal{.negative = negative, .digits = digits}.plain();
}

std::string Decimal::scientific() const {
    return significand() + (exponent < 0 ? "e" : "e+") + std::to_string(exponent);
}

bool Decimal::reads_well_plain() const {
    constexpr long smallest_exponent = -5;
    return smallest_exponent <= exponent && exponent < std::ssize(digits);
}

std::string Decimal::text() const {
    return reads_well_plain() ? plain() : scientific();
}

std::string Decimal::latex() const {
    return reads_well_plain() ? plain() : significand() + " \\times 10^{" + std::to_string(exponent) + '}';
}

Rational Decimal::exact() const {
    Rational integer;
    fmpz_set_str(fmpq_numref(integer.raw()), digits.c_str(), 10);
    return (negative ? -integer : integer) * pow(Rational(10), exponent + 1 - std::ssize(digits));
}

Decimal round_to_digits(const Rational& value, int digits) {
    require_a_digit(digits);
    Float binary(bits_beyond(digits));
    fmpq_get_mpfr(binary.raw(), value.raw(), MPFR_RNDZ);

    // A tie such as 0.15 has no binary form. Scaled to `digits` whole digits it has one, and rounding to odd then keeps
    // every other number off it. The shift is one too large only just above a power of ten, which is the result anyway.
    const long shift = digits - 1 - to_decimal(binary, 1, MPFR_RNDZ).exponent;
    round_to_odd(binary, value * pow(Rational(10), shift));
    Decimal result = to_decimal(binary, digits, MPFR_RNDN);
    if (mpfr_zero_p(binary.raw()) == 0) result.exponent -= shift;
    return result;
}

std::optional<Decimal> round_to_digits(const Ball& value, int digits) {
    require_a_digit(digits);
    return round_both_ends<Decimal>(value, bits_beyond(digits),
                                    [digits](Float& end) { return to_decimal(end, digits, MPFR_RNDN); });
}

double round_to_double(const Rational& value) {
    Float binary(double_bits + guard_bits);
    round_to_odd(binary, value);
    return mpfr_get_d(binary.raw(), MPFR_RNDN);
}

std::optional<double> round_to_double(const Ball& value) {
    return round_both_ends<double>(value, double_bits + guard_bits,
                                   [](Float& end) { return mpfr_get_d(end.raw(), MPFR_RNDN); });
}

}  // namespace ttr
