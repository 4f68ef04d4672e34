#pragma once

namespace ttr::proof {

/// What the prover takes as given about sums of binomials. In both, N is a whole number of at least 0.
enum class Lemma {
    /// sum(i=0..N, binom(N,i)*binom(i,d)*t^(i-d)) = binom(N,d)*(1+t)^(N-d): the theorem, and its d-th derivative.
    binomial_theorem,
    /// sum(i=0..N, (-1)^i*binom(N,i)*binom(i+s,m)) = (-1)^N*binom(s,m-N), for all integers s and m: the coefficient of
    /// z^m after the shift t = -(1+z) in (1+t)^N, times (1+z)^s.
    taylor_shift,
};

}  // namespace ttr::proof
