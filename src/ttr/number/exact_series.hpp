#pragma once

#include "ttr/number/polynomial.hpp"

/// The first `length` terms of power series with rational coefficients. An argument whose constant term is not as
/// stated throws std::domain_error.
namespace ttr::exact_series {

Polynomial product(const Polynomial& a, const Polynomial& b, long length);
/// The constant term is not 0.
Polynomial inverse(const Polynomial& series, long length);
/// The constant term is 0.
Polynomial exp(const Polynomial& series, long length);
/// The constant term is 1.
Polynomial log(const Polynomial& series, long length);

}  // namespace ttr::exact_series
