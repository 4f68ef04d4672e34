#pragma once

#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "ttr/number/algebraic.hpp"

namespace ttr {

/// A real cyclotomic number, or a + b sqrt(r) where a, b and r are surds with earlier roots only. The form is not
/// unique, since r may be a square, but signs and equality are decided all the same.
class Surd {
public:
    Surd() = default;
    Surd(long integer) : factor_(integer) {}
    Surd(Rational rational) : factor_(std::move(rational)) {}
    Surd(Algebraic real);

    /// Empty unless the value is written as a rational.
    [[nodiscard]] std::optional<Rational> to_rational() const;
    [[nodiscard]] bool is_zero() const;
    [[nodiscard]] int sign() const;
    [[nodiscard]] Ball enclose(long precision) const;
    /// Throws std::domain_error for zero.
    [[nodiscard]] Surd inverse() const;

    Surd& operator+=(const Surd& other);
    friend Surd operator+(Surd a, const Surd& b) { return std::move(a += b); }
    friend Surd operator-(const Surd& a, const Surd& b) { return -b + a; }
    friend Surd operator-(const Surd& a);
    friend Surd operator*(const Surd& a, const Surd& b);

private:
    friend class SquareRoots;
    struct Root;
    struct Parts;

    Surd(std::shared_ptr<const Root> root, Surd a, Surd b);
    /// The position of the latest root in the value, and 0 if it has none.
    [[nodiscard]] std::size_t level() const;
    /// a^2 - b^2 r.
    [[nodiscard]] Surd norm() const;
    /// Of a value without roots.
    [[nodiscard]] Algebraic plain() const;
    [[nodiscard]] double plain_bits() const;
    [[nodiscard]] long field_degree() const { return irrational_ ? irrational_->field_degree() : 1; }

    // A value without roots is the product of these two, so that copies and rational multiples allocate nothing.
    Rational factor_;
    /// Null stands for 1, and goes with a factor of 0.
    std::shared_ptr<const Algebraic> irrational_;
    std::shared_ptr<const Parts> parts_;
};

/// Hands out square roots, the same one for equal radicands. Surds from two of these must not be mixed.
class SquareRoots {
public:
    /// Throws std::domain_error for a negative radicand, and TooExpensive for too many different roots.
    Surd operator()(const Surd& radicand);

private:
    std::vector<std::shared_ptr<const Surd::Root>> roots_;
};

}  // namespace ttr
