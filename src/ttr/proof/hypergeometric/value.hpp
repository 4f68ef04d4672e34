#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "ttr/proof/hypergeometric/ratio.hpp"

/// Functions of integer variables. One is *regular* at a point if no denominator is zero there, each factorial is that
/// of a number >= 0, and each sum has at least one term, all of them regular. At a point where its operands are
/// regular, each operation here gives a regular result with the right value. Arguments and bounds are linear, over the
/// integers.
namespace ttr::proof::hypergeometric {

/// A range of up to so many members is taken one member at a time.
inline constexpr long short_range = 8;

/// (f(1) f(2) ... f(top))^exponent, continued to a negative top by division. The rule f is a polynomial in
/// slot::factor. It is that variable itself, for a factorial, or else has no integer zero.
struct Factorial {
    Poly rule;
    Poly top;
    long exponent = 1;

    [[nodiscard]] bool is_plain() const { return rule == Poly::variable(slot::factor); }
    friend bool operator==(const Factorial&, const Factorial&) = default;
};

struct Sum;

/// A hypergeometric term, times some sums.
struct Term {
    Ratio coefficient = 1;
    /// No two have the same rule and tops that differ by a constant.
    std::vector<Factorial> factorials;
    /// For a variable, the constant that is raised to it. That is neither 0 nor 1.
    std::map<int, Ratio> bases;
    std::vector<Sum> sums;

    void multiply(const Factorial& factorial);
    void multiply(const Ratio& base, const Poly& exponent);

    [[nodiscard]] bool uses(int slot) const;
    /// With this added to the variable. The sums keep their places in the list.
    [[nodiscard]] Term shifted(int slot, long by) const;
    [[nodiscard]] Term with_coefficient(Ratio other) const;
    [[nodiscard]] Term without_sums() const;
    /// Of a term without sums.
    [[nodiscard]] Term inverse() const;
    /// The number of sums in it, at all depths.
    [[nodiscard]] long sum_count() const;
};

struct Sum {
    /// The slot of its index, which is higher than those of the sums inside.
    int index = slot::bound;
    Poly first;
    Poly last;
    Term term;
    /// Of the index, for the report.
    std::string name;

    [[nodiscard]] bool uses(int slot) const;
    [[nodiscard]] Sum shifted(int slot, long by) const;
};

bool operator==(const Term& a, const Term& b);
bool operator==(const Sum& a, const Sum& b);

/// a/b without regard to their coefficients. Empty unless their forms show it to be a rational function.
std::optional<Ratio> ratio_of_forms(const Term& a, const Term& b);

/// A sum of terms of different forms. If it has none it is zero, but it may be zero otherwise too.
class Value {
public:
    Value() = default;
    Value(Ratio ratio);
    Value(Term term);
    Value(Sum sum);

    [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
    [[nodiscard]] bool is_zero() const { return terms_.empty(); }
    [[nodiscard]] std::optional<Ratio> to_ratio() const;
    [[nodiscard]] Value substitute(int slot, const Poly& value) const;

    Value& operator+=(const Value& other);
    friend Value operator+(Value a, const Value& b) { return std::move(a += b); }
    friend Value operator-(Value a);
    friend Value operator-(Value a, const Value& b) { return std::move(a += -b); }
    friend Value operator*(const Value& a, const Value& b);

private:
    std::vector<Term> terms_;
};

/// The sum over a range of the variable, which must not be empty.
Value sum_over(int slot, const Poly& first, const Poly& last, const Value& term, const std::string& name);

}  // namespace ttr::proof::hypergeometric
