#include "ttr/number/ball.hpp"

#include <doctest/doctest.h>

#include "ttr/number/complex_ball.hpp"

namespace ttr {
namespace {

TEST_CASE("a dividend with the midpoint 0 has a finite quotient at the precisions of Newton's division") {
    for (const long precision : {30'000, 80'000}) {
        CAPTURE(precision);
        const Ball pi = Ball::pi(precision);
        Ball exact = pi;
        mag_zero(arb_radref(exact.raw()));
        const Ball about_zero = Ball::pi(precision) - pi;
        for (const Ball& divisor : {pi, exact}) {
            CHECK((Ball(0) / divisor).sign() == 0);
            CHECK(ComplexBall(about_zero / divisor).log2_upper() < static_cast<double>(10 - precision));
            CHECK((ComplexBall(Ball(0)) / ComplexBall(divisor)).is_zero());
            const ComplexBall half = ComplexBall(about_zero, divisor) / ComplexBall(2 * divisor);
            CHECK((half - ComplexBall(Ball(0), Ball(1) / 2)).log2_upper() < static_cast<double>(10 - precision));
        }
    }
}

}  // namespace
}  // namespace ttr
