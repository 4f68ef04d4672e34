#include "ttr/number/exact_series.hpp"

#include <stdexcept>

namespace ttr::exact_series {
namespace {

/// FLINT would abort on an argument outside the domain.
Polynomial apply(void (*function)(fmpq_poly_struct*, const fmpq_poly_struct*, long), const Polynomial& series,
                 long length, bool is_in_domain) {
    if (!is_in_domain) throw std::domain_error("the result is no power series with rational coefficients");
    Polynomial result;
    function(result.raw(), series.raw(), length);
    return result;
}

}  // namespace

Polynomial product(const Polynomial& a, const Polynomial& b, long length) {
    Polynomial result;
    fmpq_poly_mullow(result.raw(), a.raw(), b.raw(), length);
    return result;
}

Polynomial inverse(const Polynomial& series, long length) {
    return apply(fmpq_poly_inv_series, series, length, !series.coefficient(0).is_zero());
}

Polynomial exp(const Polynomial& series, long length) {
    return apply(fmpq_poly_exp_series, series, length, series.coefficient(0).is_zero());
}

Polynomial log(const Polynomial& series, long length) {
    return apply(fmpq_poly_log_series, series, length, series.coefficient(0) == 1);
}

}  // namespace ttr::exact_series
