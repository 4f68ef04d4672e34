#include "ttr/symbol/error_function.hpp"

#include <array>
#include <cmath>
#include <complex>
#include <cstddef>
#include <numbers>
#include "ttr/doubles.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;

using std::numbers::pi;

/// exp(-z^2). The square is kept to twice the precision, since its rounding would cost |z|^2 ulps.
Estimate gaussian(const Estimate& z) {
    const double x = std::abs(z.value.real());
    const double y = std::abs(z.value.imag());
    if (x - y > 2 * z.error && (x - y - 2 * z.error) * (x + y) > 750) return {};
    const double xx = x * x;
    const double yy = y * y;
    const double head = yy - xx;
    const double lost = xx > yy ? yy - (head + xx) : (yy - head) - xx;
    const double xy = z.value.real() * z.value.imag();
    const Complex tail(lost + std::fma(y, y, -yy) - std::fma(x, x, -xx),
                       -2 * std::fma(z.value.real(), z.value.imag(), -xy));
    const double size = z.size();
    const Estimate bulk = exp(Estimate{{head, -2 * xy}, (2 * size + z.error) * z.error + 2 * eps * size * eps * size});
    return bulk * (rough_modulus(tail) < 1e-9 ? Estimate{1.0 + tail} : exp(Estimate{tail}));
}

/// The trapezoidal rule with a step of 1/2, for the integral of exp(-t^2)/(z^2 + t^2). Its error is exp(-4 pi^2).
class Rule {
public:
    explicit Rule(double first_node) {
        for (std::size_t k = 0; k < nodes; ++k) {
            const double t = first_node + static_cast<double>(k) / 2;
            squares_[k] = t * t;
            weights_[k] = std::exp(-t * t) / (t == 0 ? 2 * pi : pi);
        }
    }

    Complex operator()(Complex z) const {
        const Complex square((z.real() - z.imag()) * (z.real() + z.imag()), 2 * z.real() * z.imag());
        double real = 0;
        double total = 0;
        for (std::size_t k = nodes; k-- > 0;) {
            const double shifted = square.real() + squares_[k];
            const double share = weights_[k] / (shifted * shifted + square.imag() * square.imag());
            real += share * shifted;
            total += share;
        }
        return cq::times(z, {real, -total * square.imag()});
    }

private:
    static constexpr std::size_t nodes = 14;

    std::array<double, nodes> squares_{};
    std::array<double, nodes> weights_{};
};

/// For Re z >= 0, by the rule whose nodes keep away from the poles at t = +-iz, and the residues of those
/// (Al Azawi and Chandler-Wilde, SIAM J. Numer. Anal. 59, 2021).
Complex scaled_erfc_on_right(Complex z) {
    static const Rule through_zero(0);
    static const Rule around_zero(0.25);
    if (!(rough_modulus(z) < 1e9)) return std::numbers::inv_sqrtpi / z;
    const double x = z.real();
    const double y = z.imag();
    const double turns = 2 * y - std::round(2 * y);
    const bool has_zero = std::abs(turns) > 0.25;
    const Complex sum = (has_zero ? through_zero : around_zero)(z);
    if (x >= 2 * pi || x * x - y * y - 4 * pi * x < -44) return sum;
    const Complex divisor = 1.0 + (has_zero ? -1.0 : 1.0) * std::polar(std::exp(4 * pi * x), 2 * pi * turns);
    return sum + cq::times(std::exp(cq::times(z, z)), std::conj(divisor)) * (2 / std::norm(divisor));
}

/// For |z| <= 1.
Estimate erf_by_series(const Estimate& z) {
    constexpr int terms = 19;
    const Complex square = cq::times(z.value, z.value);
    Complex sum = 0;
    for (int n = terms; n >= 0; --n) sum = 1.0 / (2 * n + 1) - cq::times(square, sum) * (1.0 / (n + 1));
    Estimate result = Estimate::rounded(2 * std::numbers::inv_sqrtpi * cq::times(z.value, sum), 4);
    result.error += 1.2 * std::exp(-square.real()) * z.error;
    return z.error < Estimate::reach ? result : Estimate::unknown();
}

}  // namespace

Estimate scaled_erfc(const Estimate& z) {
    if (z.value.real() < 0) return Estimate{2} * gaussian(times_i(z)) + -scaled_erfc(-z);
    // The logarithmic derivative is below 3/(1 + |z|), here and wherever exp(z^2) is negligible.
    const double change = z.error / (1 + z.size());
    if (!(change < Estimate::reach / 4)) return Estimate::unknown();
    return Estimate::rounded(scaled_erfc_on_right(z.value), 8 + 3 * change / eps);
}

Estimate erfc(const Estimate& z) {
    if (z.value.real() < 0) return Estimate{2} + -erfc(-z);
    const Estimate factor = gaussian(z);
    Estimate result = factor.value == 0.0 && factor.error == 0 ? factor : factor * scaled_erfc(z);
    if (z.value.real() == 0) result.value.real(1);
    if (z.value.imag() == 0) result.value = std::erfc(z.value.real());
    return result;
}

Estimate erf(const Estimate& z) {
    if (z.size() <= 1) return erf_by_series(z);
    return z.value.real() < 0 ? erfc(-z) + Estimate{-1} : Estimate{1} + -erfc(z);
}

}  // namespace ttr::symbol
