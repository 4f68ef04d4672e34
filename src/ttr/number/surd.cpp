#include "ttr/number/surd.hpp"

#include <algorithm>

#include "ttr/number/work_limit.hpp"

namespace ttr {

struct Surd::Root {
    Surd radicand;  // positive
    std::size_t level;
};

struct Surd::Parts {
    std::shared_ptr<const Root> root;
    Surd a;
    Surd b;
};

Surd::Surd(Algebraic real) : factor_(real.to_rational().value_or(1)) {
    if (real.field_degree() > 1) irrational_ = std::make_shared<const Algebraic>(std::move(real));
}

Surd::Surd(std::shared_ptr<const Root> root, Surd a, Surd b) {
    if (b.to_rational() == Rational(0)) {
        *this = std::move(a);
    } else {
        parts_ = std::make_shared<const Parts>(Parts{std::move(root), std::move(a), std::move(b)});
    }
}

std::size_t Surd::level() const {
    return parts_ ? parts_->root->level : 0;
}

Surd Surd::norm() const {
    const auto& [root, a, b] = *parts_;
    return a * a - b * b * root->radicand;
}

Algebraic Surd::plain() const {
    if (!irrational_) return factor_;
    return factor_ == 1 ? *irrational_ : *irrational_ * factor_;
}

double Surd::plain_bits() const {
    return static_cast<double>(factor_.bits() + (irrational_ ? irrational_->polynomial().bits() : 0));
}

std::optional<Rational> Surd::to_rational() const {
    return parts_ || irrational_ ? std::nullopt : std::optional(factor_);
}

bool Surd::is_zero() const {
    if (!parts_) return factor_.is_zero();
    if (enclose(64).sign().value_or(0) != 0) return false;
    return norm().is_zero() && parts_->a.sign() == -parts_->b.sign();
}

int Surd::sign() const {
    if (is_zero()) return 0;
    for (long precision = 64;; precision *= 2) {
        if (const auto sign = enclose(precision).sign()) return *sign;
    }
}

Ball Surd::enclose(long precision) const {
    if (!parts_) return plain().enclose(precision);
    TimeLimit::poll();
    const auto& [root, a, b] = *parts_;
    return a.enclose(precision) + b.enclose(precision) * sqrt(root->radicand.enclose(precision));
}

Surd Surd::inverse() const {
    if (!parts_) return 1 / plain();
    if (is_zero()) throw std::domain_error("division by zero");
    const auto& [root, a, b] = *parts_;
    const Surd product = norm();
    // If the conjugate vanishes, then b sqrt(r) = a.
    return product.is_zero() ? (a + a).inverse() : Surd(root, a, -b) * product.inverse();
}

Surd& Surd::operator+=(const Surd& other) {
    if (level() < other.level()) return *this = other + *this;
    if (!parts_) {
        if (other.factor_.is_zero()) return *this;
        if (factor_.is_zero()) return *this = other;
        if (irrational_ != other.irrational_) return *this = plain() + other.plain();
        if ((factor_ += other.factor_).is_zero()) irrational_.reset();
        return *this;
    }
    const auto& [root, a, b] = *parts_;
    if (other.level() < level()) return *this = Surd(root, a + other, b);
    return *this = Surd(root, a + other.parts_->a, b + other.parts_->b);
}

Surd operator-(const Surd& a) {
    if (a.parts_) return {a.parts_->root, -a.parts_->a, -a.parts_->b};
    Surd negative = a;
    negative.factor_ = -std::move(negative.factor_);
    return negative;
}

Surd operator*(const Surd& a, const Surd& b) {
    if (a.level() < b.level()) return b * a;
    if (!a.parts_) {
        TimeLimit::poll();
        if (a.factor_.is_zero() || b.factor_.is_zero()) return {};
        require_affordable_bits((a.plain_bits() + b.plain_bits()) *
                                static_cast<double>(std::max(a.field_degree(), b.field_degree())));
        Surd product;
        if (a.irrational_ && b.irrational_) {
            product = *a.irrational_ * *b.irrational_;
            product.factor_ *= a.factor_ * b.factor_;
        } else {
            product.factor_ = a.factor_ * b.factor_;
            product.irrational_ = a.irrational_ ? a.irrational_ : b.irrational_;
        }
        return product;
    }
    const auto& [root, p, q] = *a.parts_;
    if (b.level() < a.level()) return {root, p * b, q * b};
    return {root, p * b.parts_->a + q * b.parts_->b * root->radicand, p * b.parts_->b + q * b.parts_->a};
}

Surd SquareRoots::operator()(const Surd& radicand) {
    constexpr std::size_t max_roots = 256;
    const int sign = radicand.sign();
    if (sign < 0) throw std::domain_error("the square root of a negative number");
    if (sign == 0) return 0;
    const auto rational = radicand.to_rational();
    const auto rational_ratio = [&rational](const Surd& other) {
        const auto divisor = other.to_rational();
        return rational && divisor ? exact_sqrt(*rational / *divisor) : std::nullopt;
    };
    if (const auto root = rational_ratio(1)) return *root;
    for (const auto& root : roots_) {
        if (const auto ratio = rational_ratio(root->radicand)) return {root, 0, *ratio};
        if ((root->radicand - radicand).is_zero()) return {root, 0, 1};
    }
    if (roots_.size() == max_roots) throw TooExpensive("there are too many different square roots");
    roots_.push_back(std::make_shared<const Surd::Root>(Surd::Root{radicand, roots_.size() + 1}));
    return {roots_.back(), 0, 1};
}

}  // namespace ttr
