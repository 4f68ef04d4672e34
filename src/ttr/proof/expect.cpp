#include "ttr/proof/expect.hpp"

#include <algorithm>
#include <cctype>
#include <stdexcept>

#include "ttr/number/decimal.hpp"

namespace ttr::proof {
namespace {

constexpr int quoted_digits = 20;
constexpr long close_bits = 128;

std::string show(const Rational& value) {
    return value.bits() <= 128 ? value.to_string() : round_to_digits(value, quoted_digits).text();
}

std::string show(const Ball& value) {
    return value.to_string(quoted_digits);
}

std::string show(const Algebraic& value) {
    if (const auto rational = value.to_rational()) return show(*rational);
    // An irrational is neither zero nor a tie, so some precision decides its digits.
    for (long precision = 128;; precision *= 2) {
        if (const auto digits = round_to_digits(value.enclose(precision), quoted_digits)) return digits->text();
    }
}

template <class Number>
Finding mismatch(const std::string& what, const Number& left, const Number& right) {
    return Finding::failure(what, show(left), show(right), show(left - right));
}

Finding too_wide(const std::string& what) {
    return Finding::undecided(what + ": the enclosure is too wide to decide");
}

int significant_digits(const std::string& decimal) {
    const std::string significand = decimal.substr(0, decimal.find_first_of("eE"));
    return static_cast<int>(
        std::count_if(std::ranges::find_if(significand, [](char c) { return c >= '1' && c <= '9'; }), significand.end(),
                      [](unsigned char c) { return std::isdigit(c) != 0; }));
}

}  // namespace

Finding expect_equal(const std::string& what, const Rational& left, const Rational& right) {
    return left == right ? Finding{} : mismatch(what, left, right);
}

Finding expect_equal(const std::string& what, const Polynomial& left, const Polynomial& right) {
    if (left == right) return {};
    const long power = (left - right).degree();
    return mismatch(what + ", coefficient of degree " + std::to_string(power), left.coefficient(power),
                    right.coefficient(power));
}

Finding expect_equal(const std::string& what, const Algebraic& left, const Algebraic& right) {
    return left == right ? Finding{} : mismatch(what, left, right);
}

Finding expect_at_most(const std::string& what, const Rational& left, const Rational& right) {
    return left <= right ? Finding{} : mismatch(what, left, right);
}

Finding expect_at_most(const std::string& what, const Ball& left, const Ball& right) {
    const auto sign = (left - right).sign();
    if (!sign) return too_wide(what);
    return *sign <= 0 ? Finding{} : mismatch(what, left, right);
}

Finding expect_close(const std::string& what, const Ball& left, const Ball& right) {
    if (const auto sign = (left - right).sign(); sign && *sign != 0) return mismatch(what, left, right);
    return agree(left, right, close_bits) ? Finding{} : too_wide(what);
}

Finding expect_digits(const std::string& what, const Ball& value, const std::string& printed) {
    const auto expected = Rational::from_decimal(printed);
    if (!expected || expected->is_zero()) throw std::invalid_argument("not a nonzero decimal: " + printed);
    const auto rounded = round_to_digits(value, significant_digits(printed));
    if (!rounded) return too_wide(what);
    return rounded->exact() == *expected ? Finding{} : Finding::failure(what, rounded->text(), printed);
}

Finding all_of(std::initializer_list<Finding> findings) {
    return for_all(0, std::ssize(findings) - 1, [&](long k) { return findings.begin()[k]; });
}

Finding for_all(long first, long last, const std::function<Finding(long)>& test) {
    Finding result;
    for (long k = first; k <= last; ++k) {
        Finding finding = test(k);
        if (finding.kind == Finding::Kind::fails) return finding;
        if (result.holds()) result = std::move(finding);
    }
    return result;
}

}  // namespace ttr::proof
