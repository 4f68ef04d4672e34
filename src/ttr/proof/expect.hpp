#pragma once

#include <functional>
#include <initializer_list>
#include <string>
#include <vector>

#include "ttr/number/algebraic.hpp"
#include "ttr/proof/finding.hpp"

/// Comparisons that give a Finding. `what` names the case for the report. A ball that is too wide to tell gives
/// `undecided`, which neither passes nor refutes.
namespace ttr::proof {

Finding expect_equal(const std::string& what, const Rational& left, const Rational& right);
Finding expect_equal(const std::string& what, const Polynomial& left, const Polynomial& right);
Finding expect_equal(const std::string& what, const Algebraic& left, const Algebraic& right);

Finding expect_at_most(const std::string& what, const Rational& left, const Rational& right);
Finding expect_at_most(const std::string& what, const Ball& left, const Ball& right);

/// Two enclosures of one number: they must agree to 128 bits, relative to max(1, |left|).
Finding expect_close(const std::string& what, const Ball& left, const Ball& right);

/// The value, correctly rounded to as many significant digits as the decimal `printed` has, is that decimal.
Finding expect_digits(const std::string& what, const Ball& value, const std::string& printed);

/// The first failure; if there is none, the first finding that does not hold.
Finding all_of(std::initializer_list<Finding> findings);

/// The same over the cases first..last, stopping at a failure.
Finding for_all(long first, long last, const std::function<Finding(long)>& test);

/// Compares entry by entry. The entries are called name_first, name_(first+1), ...
template <class Number>
Finding expect_each(const std::string& name, long first, const std::vector<Number>& left,
                    const std::vector<Number>& right,
                    Finding (*compare)(const std::string&, const Number&, const Number&)) {
    if (left.size() != right.size()) {
        return expect_equal("the length of " + name, Rational(std::ssize(left)), Rational(std::ssize(right)));
    }
    return for_all(0, std::ssize(left) - 1,
                   [&](long k) { return compare(name + "_" + std::to_string(first + k), left[k], right[k]); });
}

template <class Number>
Finding expect_equal(const std::string& name, long first, const std::vector<Number>& left,
                     const std::vector<Number>& right) {
    return expect_each<Number>(name, first, left, right, expect_equal);
}

inline Finding expect_close(const std::string& name, long first, const std::vector<Ball>& left,
                            const std::vector<Ball>& right) {
    return expect_each<Ball>(name, first, left, right, expect_close);
}

}  // namespace ttr::proof
