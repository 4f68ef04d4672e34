#pragma once

#include "ttr/formula/expression.hpp"

/// What a textbook's shorthand stands for, so that only the parser has to know it. Each node has a text that reads as
/// it.
namespace ttr::formula {

/// The constant e, written at this place.
Expression euler_number(const Span& span);
/// e^exponent.
Expression exponential_of(const Expression& exponent);
/// 1 where the inequality holds, and else 0.
Expression indicator(const Expression& left, Relation relation, const Expression& right);

}  // namespace ttr::formula
