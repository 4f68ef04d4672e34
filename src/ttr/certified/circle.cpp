#include "ttr/certified/circle.hpp"

#include <bit>
#include <cstddef>
#include <utility>

#include "ttr/number/work_limit.hpp"

namespace ttr::certified {

Circle::Circle(long steps, Disk disk, long depth)
    : steps_(steps),
      disk_(std::move(disk)),
      depth_(depth + disk_.slack),
      log2_count_(static_cast<int>(std::bit_width(static_cast<unsigned long>(steps)))),
      count_(1L << log2_count_),
      needed_(depth + depth_ * steps / count_),
      precision_(needed_ + 5L * log2_count_) {
    if (!series_fits(2 * count_, precision_)) throw TooExpensive("the memory limit was reached");
}

Ball Circle::radius(long precision) const {
    return Ball(disk_.radius, precision) * pow(Ball(2), Ball(Rational(-depth_, count_), precision));
}

ComplexBall Circle::point(long k, long precision) const {
    return radius(precision) * root_of_unity(Rational(-k, count_), precision);
}

bool Circle::is_too_wide(const ComplexBall& value) const {
    return value.log2_radius() > static_cast<double>(disk_.log2_bound - needed_);
}

Balls Circle::values_of(const Series& polynomial) const {
    if (polynomial.degree() == 0) return {static_cast<std::size_t>(count_), polynomial[0]};
    Balls terms = polynomial.coefficients();
    const ComplexBall factor = radius(precision_);
    ComplexBall power(1);
    for (ComplexBall& term : terms) {
        term = term * power;
        power = power * factor;
    }
    return fourier_transform(Series(terms, polynomial.length(), precision_), log2_count_);
}

Balls Circle::coefficients(Balls values, bool is_real) const {
    values.resize(static_cast<std::size_t>(count_));
    for (long k = distinct(is_real); k < count_; ++k) values[k] = conj(values[count_ - k]);
    values = fourier_transform(Series(values, count_, precision_), log2_count_);

    // By Cauchy's estimate, the aliased terms of coefficient n sum to at most M R^-n q/(1 - q), where q = 2^-depth_.
    constexpr long coarse = 128;
    Ball aliasing = power_of_two(disk_.log2_bound + disk_.slack - depth_ + 1);
    const Ball growth(1 / disk_.radius, coarse);
    ComplexBall scale = power_of_two(-log2_count_);
    const ComplexBall inverse = 1 / radius(precision_);
    Balls result;
    for (long n = 0; n <= steps_; ++n) {
        ComplexBall coefficient = scale * values[static_cast<std::size_t>((count_ - n) % count_)];
        coefficient.widen(aliasing);
        result.push_back(is_real ? coefficient.real() : std::move(coefficient));
        scale = scale * inverse;
        aliasing = aliasing * growth;
    }
    return result;
}

}  // namespace ttr::certified
