// The area of the instability region: (19) and Table 3.

#include "ttr/theory/paper.hpp"
#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

struct Point {
    Ball u;
    Ball v;

    Point operator+(const Point& other) const { return {u + other.u, v + other.v}; }
    Point operator*(const Point& other) const { return {u * other.u - v * other.v, u * other.v + v * other.u}; }
};

/// u dv/dtheta at theta = pi turn, where u + iv = delta(e^(i theta)). It uses (9), and no power coefficient.
Ball u_dv(const std::vector<Ball>& c, const Rational& turn) {
    const Point zeta{cos_pi(turn, c[0].precision()), sin_pi(turn, c[0].precision())};
    const Point e{(1 - zeta.u) / 2, -zeta.v / 2};
    // Horner's rule for delta/2 = e + e^2 + sum of c_l e^(l+1), and for its derivative in e, which is -delta'(zeta).
    Point value;
    Point slope;
    for (long power = std::ssize(c) + 2; power >= 0; --power) {
        slope = slope * e + value;
        value = value * e;
        if (power > 0) value.u += power >= 3 ? c[power - 3] : Ball(1);
    }
    return -2 * value.u * (zeta * slope).u;
}

/// The integral of u dv round the boundary, over pi. The integrand is an even trigonometric polynomial of degree 2n,
/// so the midpoint rule on half the circle is exact with more than n points.
Ball integral_over_pi(const std::vector<Ball>& c, long points) {
    Ball sum;
    for (long j = 0; j < points; ++j) sum += u_dv(c, Rational(2 * j + 1, 2 * points));
    return 2 * sum / points;
}

Finding area_is_the_integral(int J, long points) {
    const std::vector<Ball> c = paper::optimal_c(J, enclosed_y(J));
    return expect_close("area/pi", paper::area_over_pi(paper::power_coefficients(c)), integral_over_pi(c, points));
}

Finding power_coefficients_expand_delta(int J) {
    return for_every_c(J, [](const Coefficients& c) {
        return expect_equal("delta", Polynomial(paper::power_coefficients(c)), delta(c));
    });
}

Claim area_formula() {
    return claim("area-formula", "(19)", "The power coefficients, and the area from them")
        .needs("univalence")
        .where("b(m) = binom(1,m) + binom(2,m)/2 + sum(l=2..J, 2^(-l)*c(l)*binom(l+1,m))")
        .states(nested("for every c, the p_m are the coefficients of (9) in powers of zeta", Evidence::exact,
                       power_coefficients_expand_delta))
        .states(each_order("(19) agrees to 128 bits with the integral of u dv along the boundary u + iv = delta",
                           Evidence::enclosed, [](int J) { return area_is_the_integral(J, J + 2); }))
        .argued(
            "Both count a point as often as delta covers it. They are the plain area since delta is one-to-one on "
            "the disk, which the paper takes for granted and the claim univalence checks.")
        .cross_check(up_to(16, "sum(m=0..n, (-1)^m*b(m)*t^m) = delta(t)"))
        .cross_check(up_to(16, "area = pi*sum(m=1..n, m*b(m)^2)"))
        .twin("sum(m=0..n, b(m)*t^m) = delta(t)")
        .twin(each_order("the same integral with one point too few", Evidence::enclosed,
                         [](int J) { return area_is_the_integral(J, J + 1); }));
}

/// It shows univalence for its own four orders, exactly and whatever the range is.
Claim table_3() {
    return claim("table-3", "Table 3", "The areas for J = 2 to 5")
        .where("q(j) = sum(m=1..n, m*p(m)*sum(i=0..j, (-1)^i*binom(2*m,2*i)*binom(n+1-m,j-i)))")
        .step(
            at({2, 3, 4, 5}, "sum(m=1..n, m*p(m)*cos(m*t)) = sum(j=0..n+1, q(j)*sin(t/2)^(2*j)*cos(t/2)^(2*(n+1-j)))"))
        .step(at({2, 3, 4, 5}, "for j=0..n: q(j) < 0"))
        .step(at({2, 3, 4, 5}, "q(n+1) > 0"))
        .argued(
            "The first sum is the derivative of Im delta(e^(i theta)) at theta = t. By Descartes' rule of signs it has "
            "one zero in the upper half of the circle. So delta is one-to-one on the disk, as the claim univalence "
            "argues, and (19) is the area.")
        .states(at({2}, "area = 25*pi/3"))
        .states(at({3}, "area = pi*(34*sqrt(2) + 65)/8"))
        .states(at({4}, "area = 19*pi*(2*sqrt(5) + 7)/10"))
        .states(at({5}, "area = 13*pi*(8*sqrt(3) + 15)/12"))
        .twin(at({3}, "area = pi*(34*sqrt(2) + 64)/8"));
}

}  // namespace

Claims instability_region() {
    return {area_formula(), table_3()};
}

}  // namespace ttr::verify
