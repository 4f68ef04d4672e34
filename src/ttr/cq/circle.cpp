#include "ttr/cq/circle.hpp"

#include <cmath>

namespace ttr::cq {
namespace {

using Complex = std::complex<double>;

/// A block of complex numbers in two parts, which vectorises better.
struct Parts {
    Block<double> real;
    Block<double> imag;

    [[nodiscard]] Complex operator[](long k) const { return {real[k], imag[k]}; }
    void set(long k, Complex value) {
        real[k] = value.real();
        imag[k] = value.imag();
    }
};

void horner(const std::vector<double>& coefficients, const Parts& points, long count, Parts& values) {
    // Two coefficients a pass, since loading and storing take longer than the arithmetic.
    const auto at = [&](long power) { return power < std::ssize(coefficients) ? coefficients[power] : 0; };
    long power = std::max(std::ssize(coefficients) - 1, 0L) / 2 * 2;
    const double highest = at(power + 1);
    const double next = at(power);
    for (long k = 0; k < count; ++k) values.set(k, highest * points[k] + next);
    for (power -= 2; power >= 0; power -= 2) {
        const double odd = coefficients[power + 1];
        const double even = coefficients[power];
        for (long k = 0; k < count; ++k) values.set(k, times(times(values[k], points[k]) + odd, points[k]) + even);
    }
}

void divide(Parts& values, const Parts& divisors, long count) {
    for (long k = 0; k < count; ++k) {
        const double square = divisors.real[k] * divisors.real[k] + divisors.imag[k] * divisors.imag[k];
        values.set(k, times(values[k], std::conj(divisors[k])) / square);
    }
}

}  // namespace

DeltaOnCircle::DeltaOnCircle(const GeneratingFunction& delta, const Circle& circle) : delta_(delta), circle_(circle) {
    for (long k = 0; k < block_size; ++k) {
        const Complex step = half_turn(k, circle.size);
        step_sines_[k] = step.imag();
        step_cosines_[k] = step.real();
    }
    if (delta.tail.size() <= longest_horner) return;
    // The transform runs clockwise, so it is given conjugates and returns them.
    const Fft fft(circle.size);
    const Buffer& sums = tail_.emplace(circle.size);
    std::ranges::fill(sums.values(), 0);
    circle.powers(1).for_each(0, std::ssize(delta.tail), [&](long k, Complex power) {
        sums[k % circle.size] += delta.tail[k] * std::conj(power);
    });
    fft(sums);
}

void DeltaOnCircle::rising_sines(long twice_start, long count, double* sines) const {
    // Both products are positive, so nothing cancels.
    const Complex base = half_turn(twice_start, 2 * circle_.size * circle_.parts);
    for (long k = 0; k < count; ++k) sines[k] = base.imag() * step_cosines_[k] + base.real() * step_sines_[k];
}

void DeltaOnCircle::falling_sines(long twice_start, long count, double* sines) const {
    const Complex base = half_turn(twice_start, 2 * circle_.size * circle_.parts);
    for (long k = 0; k < count; ++k)
        sines[count - 1 - k] = base.imag() * step_cosines_[k] + base.real() * step_sines_[k];
}

void DeltaOnCircle::half_angles(long first, long count, Block<double>& sines, Block<double>& cosines) const {
    const long whole = circle_.size * circle_.parts;
    const auto twice_angle = [&](long k) { return 2 * ((first + k) * circle_.parts + circle_.offset); };
    const long last_acute = (whole - 2 * circle_.offset + 2 * circle_.parts) / (2 * circle_.parts) - 1;
    const long acute = std::clamp(last_acute + 1 - first, 0L, count);
    if (acute > 0) {
        rising_sines(twice_angle(0), acute, sines.data());
        falling_sines(whole - twice_angle(acute - 1), acute, cosines.data());
    }
    if (acute < count) {
        falling_sines(2 * whole - twice_angle(count - 1), count - acute, &sines[acute]);
        rising_sines(twice_angle(acute) - whole, count - acute, &cosines[acute]);
        for (long k = acute; k < count; ++k) cosines[k] = -cosines[k];
    }
}

void DeltaOnCircle::operator()(long first, double factor, std::span<Complex> values) const {
    vectorised([&] { evaluate(first, factor, values); });
}

void DeltaOnCircle::evaluate(long first, double factor, std::span<Complex> values) const {
    const long count = std::ssize(values);
    const double radius = std::exp(-circle_.decay);
    const double gap = -std::expm1(-circle_.decay);
    Block<double> s;
    Block<double> c;
    half_angles(first, count, s, c);
    Parts zeta;
    Parts d;
    for (long k = 0; k < count; ++k) {
        zeta.set(k, {radius * (c[k] - s[k]) * (c[k] + s[k]), 2 * radius * s[k] * c[k]});
        d.set(k, {gap + 2 * radius * s[k] * s[k], -zeta.imag[k]});
    }
    Parts sum;
    if (tail_) {
        for (long k = 0; k < count; ++k) sum.set(k, std::conj((*tail_)[first + k]));
    } else {
        horner(delta_.tail, zeta, count, sum);
    }
    const auto [h0, h1, h2] = delta_.head;
    for (long k = 0; k < count; ++k) sum.set(k, times(times(times(sum[k], d[k]) + h2, d[k]) + h1, d[k]) + h0);
    for (int zero = 0; zero < delta_.zeros; ++zero) {
        for (long k = 0; k < count; ++k) sum.set(k, times(sum[k], d[k]));
    }
    Parts divisor;
    for (int pole = 0; pole < delta_.poles; ++pole) {
        for (long k = 0; k < count; ++k) divisor.set(k, {gap + 2 * radius * c[k] * c[k], zeta.imag[k]});
        divide(sum, divisor, count);
    }
    if (!delta_.denominator.empty()) {
        horner(delta_.denominator, zeta, count, divisor);
        divide(sum, divisor, count);
    }
    for (long k = 0; k < count; ++k) values[k] = {factor * sum.real[k], factor * sum.imag[k]};
}

}  // namespace ttr::cq
