#pragma once

#include <string_view>
#include <vector>

#include "ttr/formula/expression.hpp"

namespace ttr::formula {

/// Where a formula is used, which decides the names and functions that it may contain.
enum class Dialect {
    symbol,    ///< K(s)
    data,      ///< g(t)
    delta,     ///< a generating function of z
    identity,  ///< a user's statement about J
    claim,     ///< as an identity, and inequalities too
};

struct NameWord {
    std::string_view spelling;
    Name name;
};

struct FunctionWord {
    std::string_view spelling;
    Function function;
    std::size_t arguments;
};

std::vector<NameWord> names_of(Dialect dialect);
std::vector<FunctionWord> functions_of(Dialect dialect);
bool has_sums(Dialect dialect);

}  // namespace ttr::formula
