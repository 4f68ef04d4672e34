#include "ttr/method/tableau.hpp"

#include <algorithm>
#include <span>

#include "ttr/method/real_zeros.hpp"

namespace ttr::method {
namespace {

std::vector<Ball> nodes(RungeKutta method, long precision) {
    const Polynomial x = Polynomial::monomial(1);
    const bool has_zero = method.family == RungeKutta::Family::lobatto;
    std::vector<RealZero> inner = zeros_between_ends(node_polynomial(method) / (has_zero ? x * (x - 1) : x - 1));
    std::ranges::sort(inner, {}, &RealZero::low);
    std::vector<Ball> c;
    if (has_zero) c.emplace_back(Rational(0), precision);
    for (RealZero& zero : inner) {
        zero.refine(precision);
        c.push_back(hull(Ball(zero.low(), precision), Ball(zero.high(), precision)));
    }
    c.emplace_back(Rational(1), precision);
    return c;
}

/// The polynomial that is 1 at node j and 0 at the others, from the constant term up.
std::vector<Ball> lagrange(std::span<const Ball> c, std::size_t j, long precision) {
    std::vector<Ball> p{Ball(Rational(1), precision)};
    for (std::size_t k = 0; k < c.size(); ++k) {
        if (k == j) continue;
        const Ball gap = c[j] - c[k];
        p.emplace_back();
        for (std::size_t power = p.size(); power-- > 0;) {
            p[power] = ((power > 0 ? p[power - 1] : Ball()) - c[k] * p[power]) / gap;
        }
    }
    return p;
}

Ball integral_up_to(const std::vector<Ball>& p, const Ball& end) {
    Ball sum;
    for (long power = std::ssize(p); power > 0; --power) sum = (sum + p[power - 1] / power) * end;
    return sum;
}

}  // namespace

Polynomial node_polynomial(RungeKutta method) {
    // Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.5.
    const Polynomial x = Polynomial::monomial(1);
    const long m = method.stages;
    const long right = method.family == RungeKutta::Family::radau ? m : m - 1;
    Polynomial p = pow(x, m - 1) * pow(x - 1, right);
    while (p.degree() > m) p = derivative(p);
    return p / p.coefficient(m);
}

Tableau tableau(RungeKutta method, long precision) {
    const long working = precision + 32;
    const std::vector<Ball> c = nodes(method, working);
    // Row i integrates over [0, c_i] what the nodes interpolate. Lobatto IIIC has b_1 throughout its first column
    // instead, and is exact for what the other nodes interpolate.
    const std::size_t fixed = method.family == RungeKutta::Family::lobatto ? 1 : 0;
    const Ball first_column = fixed == 0 ? Ball() : integral_up_to(lagrange(c, 0, working), c.back());
    std::vector a(c.size(), std::vector(c.size(), first_column));
    for (std::size_t j = fixed; j < c.size(); ++j) {
        const std::vector<Ball> basis = lagrange(std::span(c).subspan(fixed), j - fixed, working);
        for (std::size_t i = 0; i < c.size(); ++i) a[i][j] = integral_up_to(basis, c[i]) - first_column * basis[0];
    }
    return {a, a.back(), c};
}

}  // namespace ttr::method
