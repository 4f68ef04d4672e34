#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "ttr/number/work_limit.hpp"

namespace ttr {

/// A quotient over a ring without zero divisors, for rings where a gcd is dear or does not exist. The denominator stays
/// a list of the factors that were divided by, so that a sum takes each only once. The ring needs +=, *, == and -a.
template <class Ring>
class Fraction {
public:
    struct Factor {
        Ring base;
        long multiplicity;
    };

    Fraction() = default;
    Fraction(Ring numerator) : numerator_(std::move(numerator)) {}
    Fraction(Ring numerator, std::vector<Factor> denominator)
        : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {}

    [[nodiscard]] const Ring& numerator() const { return numerator_; }
    [[nodiscard]] const std::vector<Factor>& denominator() const { return denominator_; }
    [[nodiscard]] Ring expanded_denominator() const {
        Ring product(1);
        for (const auto& [base, multiplicity] : denominator_) multiply(product, base, multiplicity);
        return product;
    }

    Fraction& operator+=(const Fraction& other) {
        if (denominator_.empty() && other.denominator_.empty()) {
            numerator_ += other.numerator_;
            return *this;
        }
        Ring addend = other.numerator_;
        for (const auto& [base, multiplicity] : other.denominator_) {
            long& own = multiplicity_of(base);
            multiply(numerator_, base, multiplicity - own);
            own = std::max(own, multiplicity);
        }
        for (const auto& [base, multiplicity] : denominator_) {
            const auto theirs = std::ranges::find(other.denominator_, base, &Factor::base);
            multiply(addend, base, multiplicity - (theirs == other.denominator_.end() ? 0 : theirs->multiplicity));
        }
        numerator_ += addend;
        return *this;
    }

    friend Fraction operator+(Fraction a, const Fraction& b) { return std::move(a += b); }
    friend Fraction operator-(Fraction a, const Fraction& b) { return std::move(a += -b); }
    friend Fraction operator-(Fraction a) {
        a.numerator_ = -std::move(a.numerator_);
        return a;
    }
    friend Fraction operator*(const Fraction& a, const Fraction& b) {
        Fraction product(a.numerator_ * b.numerator_, a.denominator_);
        for (const auto& [base, multiplicity] : b.denominator_) {
            if ((product.multiplicity_of(base) += multiplicity) > max_multiplicity) {
                throw TooExpensive("a power is too high");
            }
        }
        return product;
    }

private:
    static constexpr long max_multiplicity = 1L << 40;

    static void multiply(Ring& value, const Ring& base, long times) {
        for (long k = 0; k < times; ++k) {
            TimeLimit::poll();
            value = value * base;
        }
    }

    long& multiplicity_of(const Ring& base) {
        const auto found = std::ranges::find(denominator_, base, &Factor::base);
        return (found != denominator_.end() ? *found : denominator_.emplace_back(Factor{base, 0})).multiplicity;
    }

    Ring numerator_;
    std::vector<Factor> denominator_;
};

}  // namespace ttr
