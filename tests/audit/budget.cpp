#include "ttr/audit/budget.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "ttr/certified/matrix_delta.hpp"

namespace ttr::audit {
namespace {

TEST_CASE("the constants for an eigenvalue are the maxima of their formulas, rounded up") {
    double most_condition = 0;
    double most_scatter = 0;
    for (const Method& method : {Method::radau(2), Method::radau(3), Method::radau(4), Method::radau(5),
                                 Method::lobatto(2), Method::lobatto(3), Method::lobatto(4), Method::lobatto(5)}) {
        const certified::MatrixDelta delta(method);
        const Polynomial at_1 = delta.fixed() + delta.moving();
        for (long point = 1; point <= 64; ++point) {
            const ComplexBall zeta = root_of_unity(Rational(point, 128), 64);
            const Complex d = 1.0 - zeta.to_complex();
            for (const ComplexBall& eigenvalue : delta.eigenvalues(zeta)) {
                const Complex z = eigenvalue.to_complex();
                Complex slope;
                double sum = 0;
                double squares = 0;
                for (int k = 0; k <= method.stages(); ++k) {
                    const Complex a = at_1.coefficient(k).to_double() * std::pow(z, k);
                    const Complex b = delta.moving().coefficient(k).to_double() * d * std::pow(z, k);
                    slope += static_cast<double>(k) * (a - b);
                    sum += std::abs(a) + std::abs(b);
                    squares += (2 * k + 2) * std::norm(a) + (2 * k + 15) * std::norm(b);
                }
                most_condition = std::max(most_condition, sum / std::abs(slope));
                most_scatter = std::max(most_scatter, std::sqrt(squares) / std::abs(slope));
            }
        }
    }
    CHECK(std::ceil(most_condition) == budget::condition_of_eigenvalue);
    CHECK(std::ceil(most_scatter) == budget::scatter_of_eigenvalue);
}

}  // namespace
}  // namespace ttr::audit
