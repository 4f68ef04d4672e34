#include "ttr/number/series_quotient.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "ttr/number/work_limit.hpp"

namespace ttr {
namespace {

/// Up to this degree, a recurrence beats fast multiplication.
constexpr long short_degree = 72;

/// Solves leading y' = factor z, where z is y itself or, in a system of two equations, the other unknown.
class LinearSystem {
public:
    struct Equation {
        Series factor;
        ComplexBall initial_value;
    };

    LinearSystem(Series leading, const std::vector<Equation>& equations) : leading_(std::move(leading)) {
        if (!series_fits(leading_.length(), leading_.precision())) throw TooExpensive("the memory limit was reached");
        for (const auto& [factor, initial_value] : equations) {
            unknowns_.push_back({factor, storage(), storage()});
            acb_set(terms(unknowns_.back().value), initial_value.raw());
        }
    }

    /// The first unknown.
    Series solve() && {
        advance(0, leading_.length() - 1);
        Series& result = unknowns_.front().value;
        _acb_poly_normalise(result.raw());
        return std::move(result);
    }

private:
    struct Unknown {
        Series factor;
        Series value;
        /// Until a term is due, it holds what is known of that term of the right side.
        Series slope;
    };

    static acb_ptr terms(Series& series) { return series.raw()->coeffs; }
    Unknown& partner(std::size_t k) { return unknowns_[unknowns_.size() - 1 - k]; }

    [[nodiscard]] Series storage() const {
        Series result = leading_.zero();
        acb_poly_fit_length(result.raw(), result.length());
        _acb_poly_set_length(result.raw(), result.length());
        return result;
    }

    /// Finds the slopes from `first` up to `end`, given the share of all earlier values in their right sides.
    void advance(long first, long end) {
        const bool is_recurrence =
            std::ranges::all_of(unknowns_, [](const Unknown& y) { return y.factor.degree() <= 4 * short_degree; });
        if (is_recurrence || end - first <= short_degree) {
            for (long n = first; n < end; ++n) step(first, n);
            return;
        }
        const long middle = (first + end) / 2;
        advance(first, middle);
        for (std::size_t k = 0; k < unknowns_.size(); ++k) {
            Series known({}, end - first, leading_.precision());
            for (long n = middle; n-- > first;)
                acb_poly_set_coeff_acb(known.raw(), n - first, terms(partner(k).value) + n);
            const Series share = known * unknowns_[k].factor;
            acb_ptr slope = terms(unknowns_[k].slope);
            for (long n = middle; n < end; ++n)
                acb_add(slope + n, slope + n, share[n - first].raw(), share.precision());
        }
        advance(middle, end);
    }

    void step(long first, long n) {
        TimeLimit::poll();
        const long precision = leading_.precision();
        for (std::size_t k = 0; k < unknowns_.size(); ++k) {
            Unknown& y = unknowns_[k];
            acb_ptr slope = terms(y.slope) + n;
            const long count = std::min(y.factor.degree(), n - first) + 1;
            acb_dot(slope, slope, 0, terms(y.factor), 1, terms(partner(k).value) + n, -1, count, precision);
            if (const long earlier = std::min(leading_.degree(), n); earlier > 0) {
                acb_dot(slope, slope, 1, terms(leading_) + 1, 1, slope - 1, -1, earlier, precision);
            }
            acb_mul(slope, slope, inverse_.raw(), precision);
            acb_div_si(terms(y.value) + n + 1, slope, n + 1, precision);
        }
    }

    Series leading_;
    ComplexBall inverse_ = ComplexBall(1) / leading_[0];
    std::vector<Unknown> unknowns_;
};

/// A function f with u f'(u) = order f(u) + next_sign u f_(order+1)(u).
struct Cylinder {
    ComplexBall (*value)(const ComplexBall& order, const ComplexBall& u);
    long next_sign;
    long square_sign;
};

/// With y = f(u) and z = u f'(u), Bessel's equation is y' = (u'/u) z and z' = (u'/u) (square_sign u^2 + order^2) y.
Series solve_bessel(const Cylinder& f, const ComplexBall& order, const SeriesQuotient& u) {
    const ComplexBall u0 = u.constant_term();
    const ComplexBall y0 = f.value(order, u0);
    const ComplexBall z0 = order * y0 + ComplexBall(f.next_sign) * u0 * f.value(order + ComplexBall(1), u0);
    const Series& p = u.numerator();
    const Series& q = u.denominator();
    Series leading = p * q * q * q;
    Series slope = derivative(p) * q - p * derivative(q);
    if (!u.is_short()) {
        slope = slope / leading;
        leading = p.constant(ComplexBall(1));
    }
    const Series potential = ComplexBall(f.square_sign) * (p * p) + (order * order) * (q * q);
    return LinearSystem(leading, {{slope * q * q, y0}, {slope * potential, z0}}).solve();
}

}  // namespace

SeriesQuotient::SeriesQuotient(Series numerator, Series denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
    if (!is_short() || denominator_.degree() <= 0) *this = SeriesQuotient(expanded());
}

bool SeriesQuotient::is_short() const {
    return std::max(numerator_.degree(), denominator_.degree()) <= short_degree;
}

SeriesQuotient operator+(const SeriesQuotient& a, const SeriesQuotient& b) {
    if (!a.is_short() || !b.is_short()) return a.expanded() + b.expanded();
    return {a.numerator_ * b.denominator_ + b.numerator_ * a.denominator_, a.denominator_ * b.denominator_};
}

Series exp(const SeriesQuotient& u) {
    if (!u.is_short()) return exp(u.expanded());
    const Series& p = u.numerator();
    const Series& q = u.denominator();
    return LinearSystem(q * q, {{derivative(p) * q - p * derivative(q), exp(u.constant_term())}}).solve();
}

Series besseli(const ComplexBall& order, const SeriesQuotient& u) {
    return solve_bessel({besseli, 1, 1}, order, u);
}

Series besselj(const ComplexBall& order, const SeriesQuotient& u) {
    return solve_bessel({besselj, -1, -1}, order, u);
}

Series besselk(const ComplexBall& order, const SeriesQuotient& u) {
    return solve_bessel({besselk, -1, 1}, order, u);
}

}  // namespace ttr
