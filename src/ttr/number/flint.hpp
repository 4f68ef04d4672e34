#pragma once

// Every FLINT header that the project uses, and every difference between FLINT's versions.

// FLINT declares its MPFR conversions only if it sees MPFR first.
// clang-format off
#include <cstdio>
#include <mpfr.h>
#include <flint/flint.h>
// clang-format on

#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_poly.h>

#if __FLINT_RELEASE >= 30000
#include <flint/acb.h>
#include <flint/acb_dft.h>
#include <flint/acb_hypgeom.h>
#include <flint/acb_poly.h>
#include <flint/arb.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>
#else
#include <acb.h>
#include <acb_dft.h>
#include <acb_hypgeom.h>
#include <acb_poly.h>
#include <arb.h>
#include <arb_fmpz_poly.h>
#endif

#if __FLINT_RELEASE < 30200
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#endif

// These macros would rewrite the system headers that come after this one.
#undef ulong
#undef slong

/// From 24 000 bits on, FLINT 3.0 to 3.2 can give NaN for a dividend whose midpoint is 0. These divisions do not.
namespace ttr::flint {

/// Such a quotient has the midpoint 0 too, so few bits lose nothing.
inline long division_precision(arb_srcptr dividend, long precision) {
    return arf_is_zero(arb_midref(dividend)) != 0 ? FLINT_MIN(precision, 64) : precision;
}

inline void divide(arb_ptr quotient, arb_srcptr x, arb_srcptr y, long precision) {
    arb_div(quotient, x, y, division_precision(x, precision));
}

inline void divide(arb_ptr quotient, arb_srcptr x, const fmpz* y, long precision) {
    arb_div_fmpz(quotient, x, y, division_precision(x, precision));
}

/// The dividends are formed inside acb_div, so its result is mended instead. The quotient must not be x or y.
inline void divide(acb_ptr quotient, acb_srcptr x, acb_srcptr y, long precision) {
    acb_div(quotient, x, y, precision);
#if __FLINT_RELEASE >= 30000 && __FLINT_RELEASE < 30300
    if (acb_is_finite(quotient) != 0) return;
    acb_inv(quotient, y, precision);
    acb_mul(quotient, quotient, x, precision);
#endif
}

}  // namespace ttr::flint
