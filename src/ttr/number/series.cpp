#include "ttr/number/series.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "ttr/number/work_limit.hpp"

namespace ttr {
namespace {

constexpr double most_bits = 1L << 29;

double bits_in(long length, long precision) {
    constexpr double overhead = 8 * sizeof(arb_struct);
    return static_cast<double>(length) * (static_cast<double>(precision) + overhead);
}

/// Arb cannot be interrupted, and its fast products take many times the room of their result.
Series result_of(const Series& model, long terms) {
    TimeLimit::poll();
    if (2 * bits_in(std::min(terms, model.length()), model.precision()) > most_bits) {
        throw TooExpensive("the memory limit was reached");
    }
    return model.zero();
}

Series apply(void (*function)(acb_poly_struct*, const acb_poly_struct*, long, long), const Series& series) {
    Series result = result_of(series, series.degree() > 0 ? series.length() : 1);
    function(result.raw(), series.raw(), series.length(), series.precision());
    return result;
}

}  // namespace

Series::Series(std::span<const ComplexBall> coefficients, long length, long precision)
    : length_(length), precision_(precision) {
    acb_poly_init(&value_);
    for (long n = std::min<long>(length, std::ssize(coefficients)); n-- > 0;) {
        const ComplexBall& coefficient = coefficients[static_cast<std::size_t>(n)];
        if (!coefficient.is_zero()) acb_poly_set_coeff_acb(&value_, n, coefficient.raw());
    }
}

ComplexBall Series::operator[](long power) const {
    ComplexBall result = ComplexBall::zero(precision_);
    acb_poly_get_coeff_acb(result.raw(), &value_, power);
    return result;
}

std::vector<ComplexBall> Series::coefficients() const {
    std::vector<ComplexBall> result;
    result.reserve(static_cast<std::size_t>(length_));
    for (long n = 0; n < length_; ++n) result.push_back((*this)[n]);
    return result;
}

Series Series::with_precision(long precision) const {
    Series result({}, length_, precision);
    acb_poly_set_round(result.raw(), &value_, precision);
    return result;
}

ComplexBall Series::operator()(const ComplexBall& point) const {
    // Horner's rule would widen the rectangle by up to sqrt(2) for each term, so split the powers in halves instead.
    std::vector<ComplexBall> sums;
    for (long n = 0; n <= std::max(degree(), 0L); ++n) sums.push_back((*this)[n]);
    for (ComplexBall power = point; sums.size() > 1; power = power * power) {
        for (std::size_t k = 0; k < sums.size(); k += 2) {
            sums[k / 2] = k + 1 < sums.size() ? sums[k] + power * sums[k + 1] : sums[k];
        }
        sums.resize((sums.size() + 1) / 2);
    }
    return sums.front();
}

Series operator+(const Series& a, const Series& b) {
    Series result = a.zero();
    acb_poly_add(result.raw(), a.raw(), b.raw(), a.precision());
    return result;
}

Series operator-(const Series& a, const Series& b) {
    return a + -b;
}

Series operator-(Series a) {
    acb_poly_neg(a.raw(), a.raw());
    return a;
}

Series operator*(const Series& a, const Series& b) {
    Series result = result_of(a, a.degree() + b.degree() + 1);
    acb_poly_mullow(result.raw(), a.raw(), b.raw(), a.length(), a.precision());
    return result;
}

Series operator/(const Series& a, const Series& b) {
    if (b.degree() <= 0) return (ComplexBall(1) / b[0]) * a;
    // Arb's own division runs a recurrence for some divisors, and there the radii grow exponentially.
    return a * apply(acb_poly_inv_series, b);
}

Series derivative(const Series& series) {
    Series result = series.zero();
    acb_poly_derivative(result.raw(), series.raw(), series.precision());
    return result;
}

Series integral(const Series& series) {
    Series result = series.zero();
    acb_poly_integral(result.raw(), series.raw(), series.precision());
    acb_poly_truncate(result.raw(), series.length());
    return result;
}

Series exp(const Series& series) {
    // Newton's method loses bits in proportion to the size of its argument, and a squaring loses only a few.
    constexpr double most_squarings = 64;
    Series increment = series;
    acb_poly_set_coeff_si(increment.raw(), 0, 0);
    double size = 0;
    for (long n = 1; n <= increment.degree(); ++n) size += abs(increment[n]).to_double();
    const long squarings = size > 32 ? std::lround(std::min(std::log2(size / 8), most_squarings)) : 0;
    Series result = apply(acb_poly_exp_series, power_of_two(-squarings) * increment);
    for (long k = 0; k < squarings; ++k) result = result * result;
    return exp(series[0]) * result;
}

Series log(const Series& series) {
    return series.constant(log(series[0])) + integral(derivative(series) / series);
}

Series pow(const Series& base, const ComplexBall& exponent) {
    return pow(base[0], exponent) * exp(exponent * integral(derivative(base) / base));
}

Series gamma(const Series& series) {
    // It composes with a Taylor series, at a cost that is about quadratic in the length.
    if (bits_in(series.length(), series.precision()) * static_cast<double>(series.length()) > 32 * most_bits) {
        throw TooExpensive("the series of gamma would take too long");
    }
    return apply(acb_poly_gamma_series, series);
}

Series real_part(Series series) {
    for (long n = 0; n <= series.degree(); ++n) arb_zero(acb_imagref(acb_poly_get_coeff_ptr(series.raw(), n)));
    return series;
}

bool is_real(const Series& series) {
    return acb_poly_is_real(series.raw()) != 0;
}

std::vector<ComplexBall> fourier_transform(const Series& series, int log2_count) {
    const long count = 1L << log2_count;
    Series work = result_of(series, count);
    acb_poly_fit_length(work.raw(), count);
    acb_ptr values = work.raw()->coeffs;
    for (long n = 0; n <= series.degree(); ++n) {
        acb_add(values + n % count, values + n % count, series[n].raw(), series.precision());
    }
    acb_dft(values, values, count, series.precision());

    std::vector<ComplexBall> result(static_cast<std::size_t>(count), ComplexBall::zero(series.precision()));
    for (ComplexBall& value : result) acb_swap(value.raw(), values++);
    return result;
}

bool series_fits(long length, long precision) {
    return bits_in(length, precision) <= most_bits;
}

}  // namespace ttr
