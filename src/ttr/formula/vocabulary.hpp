#pragma once

#include <string>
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
/// Whether it is that of symbols or of data.
bool has_exponentials(Dialect dialect);

/// Our spelling of a word that a textbook, SymPy or MATLAB writes otherwise, or else the word.
std::string_view usual_spelling(std::string_view word, Dialect dialect);
/// What to write for a function that a textbook has and the dialect has not. Empty for any other word.
std::string advice_on_function(std::string_view word, Dialect dialect);

}  // namespace ttr::formula
