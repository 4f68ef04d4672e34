#pragma once

#include <optional>
#include <vector>

#include "ttr/number/work_limit.hpp"
#include "ttr/theory/paper.hpp"

namespace ttr::proof {

/// The optimal method of one order by the paper's literal formulas. Each list is computed when it is first asked for.
template <Field F>
class Optimum {
public:
    Optimum(long order, F y) : order_(order), y_(std::move(y)) {}

    [[nodiscard]] const F& y() const { return y_; }

    const std::vector<F>& c() {
        constexpr long max_order = 2000;
        if (order_ > max_order) throw TooExpensive("the order is too high for the paper's formulas of c, A and p");
        if (!c_) c_ = paper::optimal_c(static_cast<int>(order_), y_);
        return *c_;
    }

    const std::vector<F>& A() {
        if (!A_) A_ = paper::cosine_coefficients(c());
        return *A_;
    }

    const std::vector<F>& p() {
        if (!p_) p_ = paper::power_coefficients(c());
        return *p_;
    }

private:
    long order_;
    F y_;
    std::optional<std::vector<F>> c_;
    std::optional<std::vector<F>> A_;
    std::optional<std::vector<F>> p_;
};

}  // namespace ttr::proof
