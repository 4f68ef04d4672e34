#pragma once

// Every FLINT header that the project uses, and every difference between FLINT 2 and FLINT 3.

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
