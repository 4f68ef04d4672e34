#pragma once

#include "ttr/number/series.hpp"

namespace ttr {

/// A power series that stays a quotient of two polynomials while their degrees are low. A function of such a quotient
/// satisfies a short recurrence, which is cheap even at a precision in proportion to the length.
class SeriesQuotient {
public:
    SeriesQuotient(Series series) : numerator_(std::move(series)), denominator_(numerator_.constant(ComplexBall(1))) {}
    SeriesQuotient(Series numerator, Series denominator);

    [[nodiscard]] const Series& numerator() const { return numerator_; }
    [[nodiscard]] const Series& denominator() const { return denominator_; }
    [[nodiscard]] bool is_short() const;
    [[nodiscard]] ComplexBall constant_term() const { return numerator_[0] / denominator_[0]; }
    [[nodiscard]] Series expanded() const { return numerator_ / denominator_; }

    friend SeriesQuotient operator+(const SeriesQuotient& a, const SeriesQuotient& b);
    friend SeriesQuotient operator-(const SeriesQuotient& a) { return {-a.numerator_, a.denominator_}; }
    friend SeriesQuotient operator*(const SeriesQuotient& a, const SeriesQuotient& b) {
        return {a.numerator_ * b.numerator_, a.denominator_ * b.denominator_};
    }
    friend SeriesQuotient operator*(const ComplexBall& a, const SeriesQuotient& b) {
        return {a * b.numerator_, b.denominator_};
    }
    friend SeriesQuotient operator/(const SeriesQuotient& a, const SeriesQuotient& b) {
        return {a.numerator_ * b.denominator_, a.denominator_ * b.numerator_};
    }

private:
    Series numerator_;
    Series denominator_;
};

/// All come from their differential equations. For a large argument they lose a few bits for each term.
Series exp(const SeriesQuotient& u);
Series besseli(const ComplexBall& order, const SeriesQuotient& u);
Series besselj(const ComplexBall& order, const SeriesQuotient& u);
Series besselk(const ComplexBall& order, const SeriesQuotient& u);

}  // namespace ttr
