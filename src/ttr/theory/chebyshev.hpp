#pragma once

#include <deque>

#include "ttr/theory/field.hpp"

namespace ttr {

/// The Chebyshev polynomials of the second kind and their derivatives at one point, by the three-term recurrence.
/// It extends them to negative degrees: U(-1) = 0 and U(-k-2) = -U(k).
template <Field F>
class Chebyshev {
public:
    explicit Chebyshev(const F& point)
        : twice_point_(F(2) * point), values_{F(1), twice_point_}, derivatives_{F(0), F(2)} {}

    F U(long k) {
        if (k < 0) return k == -1 ? F(0) : F(-U(-k - 2));
        while (std::ssize(values_) <= k) values_.push_back(recur(values_));
        return values_[static_cast<std::size_t>(k)];
    }

    F dU(long k) {
        if (k < 0) return k == -1 ? F(0) : F(-dU(-k - 2));
        while (std::ssize(derivatives_) <= k) {
            derivatives_.push_back(recur(derivatives_) + F(2) * U(std::ssize(derivatives_) - 1));
        }
        return derivatives_[static_cast<std::size_t>(k)];
    }

private:
    [[nodiscard]] F recur(const std::deque<F>& terms) const {
        return twice_point_ * terms.back() - terms[terms.size() - 2];
    }

    F twice_point_;
    std::deque<F> values_;
    std::deque<F> derivatives_;
};

}  // namespace ttr
