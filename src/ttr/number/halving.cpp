#include "ttr/number/halving.hpp"

#include <algorithm>

namespace ttr {

std::vector<Rational> truncated_half(std::span<const Rational> p, long side) {
    while (!p.empty() && p.back().is_zero()) p = p.first(p.size() - 1);
    const long length = std::ssize(p);
    std::vector<Rational> half(std::max(length, 1L));
    if (p.empty()) return half;
    // 2^degree p(s/2) has integer coefficients, so its shift needs no gcd.
    const long degree = length - 1;
    fmpz* const scaled = _fmpz_vec_init(length);
    for (long k = 0; k < length; ++k) fmpz_mul_2exp(scaled + k, fmpq_numref(p[k].raw()), degree - k);
    _fmpz_poly_taylor_shift(scaled, fmpq_numref(Rational(side).raw()), length);
    for (long k = 0; k < length; ++k) fmpz_tdiv_q_2exp(fmpq_numref(half[k].raw()), scaled + k, degree);
    _fmpz_vec_clear(scaled, length);
    return half;
}

}  // namespace ttr
