#include "verify/fejer_bound.hpp"

namespace ttr::verify {

using proof::up_to;

proof::Claim with_fejer_bound(proof::Claim claim) {
    return std::move(claim)
        .step("2*sin(t)*sum(j=0..J, cos((2*j+1)*t)) = sin(2*n*t)")
        .step("2*sin(t)*sum(j=0..J, sin((2*j+1)*t)) = 1 - cos(2*n*t)")
        .step("for k=1..J: sin(k*x) > 0")
        .argued(
            "At t = kx the right sides vanish. So the mean over the n nodes (2j+1)x is the true mean for every "
            "trigonometric polynomial of degree at most J, and the nodes are distinct on the circle.")
        .step("for j=0..J: y - cos((2*j+1)*x) = 2*sin(j*x)*sin((j+1)*x)")
        .argued(
            "These weights are zero for j = 0 and j = J, and positive for the J - 1 nodes between. For P = a_0 + "
            "a_1 cos t + ... of degree below J, sines allowed, the mean of weight times P is a_0 y - a_1/2. So "
            "P >= 0 forces a_1 <= 2 a_0 y. Equality forces a double zero at each of the J - 1 nodes, which is "
            "all the zeros that P can have, and fixes P up to a factor.")
        .cross_check("sum(j=0..J, y - cos((2*j+1)*x))/n = y")
        .cross_check("sum(j=0..J, (y - cos((2*j+1)*x))*cos((2*j+1)*x))/n = -1/2")
        .cross_check(up_to(16, "for k=2..J-1: sum(j=0..J, (y - cos((2*j+1)*x))*cos(k*(2*j+1)*x)) = 0"))
        .cross_check(up_to(16, "for k=1..J-1: sum(j=0..J, (y - cos((2*j+1)*x))*sin(k*(2*j+1)*x)) = 0"))
        .twin("for k=2..J: sum(j=0..J, (y - cos((2*j+1)*x))*cos(k*(2*j+1)*x)) = 0")
        .twin("for j=0..J: y - cos((2*j+1)*x) > 0");
}

}  // namespace ttr::verify
