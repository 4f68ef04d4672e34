#include "ttr/method/a_stability.hpp"

#include <algorithm>
#include <cstdlib>

#include "ttr/method/disk_zeros.hpp"
#include "ttr/method/negative_point.hpp"

namespace ttr::method {
namespace {

/// The sum of a_k T_k, by Clenshaw's recurrence. It runs in integers, where no step needs a gcd.
Polynomial chebyshev_sum(const std::vector<Rational>& a) {
    Rational scale = 1;
    for (const Rational& value : a) scale = lcm(scale, value.denominator());
    std::vector<Rational> newer(a.size());
    std::vector<Rational> older(a.size());
    for (std::size_t k = a.size(); k-- > 0;) {
        const Rational factor = k == 0 ? 1 : 2;
        older[0] = a[k] * scale - older[0];
        for (std::size_t m = 1; m + k < a.size(); ++m) older[m] = factor * newer[m - 1] - older[m];
        std::swap(newer, older);
    }
    return Polynomial(newer) / scale;
}

}  // namespace

Polynomial real_part_on_circle(const Polynomial& P, const Polynomial& Q) {
    // On the circle, conj Q is Q with its coefficients reversed, over zeta^degree.
    std::vector<Rational> reversed = Q.coefficients();
    std::ranges::reverse(reversed);
    const Polynomial product = P * Polynomial(reversed);
    std::vector<Rational> cosines(std::max(P.degree(), Q.degree()) + 1);
    for (long m = 0; m <= product.degree(); ++m) cosines[std::labs(m - Q.degree())] += product.coefficient(m);
    return chebyshev_sum(cosines);
}

Polynomial imaginary_part_on_circle(const Polynomial& P, const Polynomial& Q) {
    // Re(zeta w) = cos(theta) Re w - sin(theta) Im w.
    const Polynomial t = Polynomial::monomial(1);
    return (t * real_part_on_circle(P, Q) - real_part_on_circle(t * P, Q)) / (1 - t * t);
}

AStability decide_a_stability(const Polynomial& P, const Polynomial& Q) {
    AStability result;
    result.negative_cosine = find_negative_point(real_part_on_circle(P, Q));
    // Without a pole, Re delta is harmonic and the circle decides.
    if (result.negative_cosine || Q.degree() == 0) return result;
    // On the circle |P + Q|^2 >= |P|^2 + |Q|^2 > 0 by now, as the count requires.
    result.minus_ones_inside = count_zeros_in_disk(P + Q);
    return result;
}

}  // namespace ttr::method
