#pragma once

#include <deque>
#include <string>
#include <vector>

#include "ttr/number/real.hpp"

/// The values of t at which two sides are compared, and how they are shown there.
namespace ttr::proof {

/// Where balls give up: about 10 000 digits.
inline constexpr long max_ball_precision = 1L << 15;

/// Distinct values of t, of both signs and on both sides of 1.
Rational sample_of_t(long k);

/// Values of t of both signs from 1e-30 to 1e30, and one between each two sign changes that these show in the
/// radicands. None is an integer.
std::vector<Rational> far_samples_of_t(const std::deque<Real>& radicands);

/// A value of t at which both sides are finite and differ, if the first few samples have one.
Rational telling_sample(const Real& left, const Real& right);

std::string shown_at(const Real& value, const Rational& t);

}  // namespace ttr::proof
