#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ttr/method/angle.hpp"
#include "ttr/method/disk_zeros.hpp"
#include "ttr/method/input.hpp"
#include "ttr/method/method.hpp"
#include "ttr/method/order_conditions.hpp"
#include "ttr/method/stability_function.hpp"
#include "ttr/method/witness.hpp"

namespace ttr::method {

/// delta(e^(-h))/h = 1 - C h^order + ...
struct Accuracy {
    /// 0 if the method is inconsistent; C is then 0 too.
    int order = 0;
    Rational C;
};

Accuracy accuracy_of(const Polynomial& P, const Polynomial& Q);

/// A polynomial delta of order 2 or more is a TTR, of the least J >= 2 that its degree allows.
struct TtrForm {
    int J;
    Decimal c2;
    /// The largest c_2 of an A-stable method with this J.
    Decimal optimal_c2;
    /// c2 - optimal_c2, rounded after the subtraction.
    Decimal excess;
};

/// What the verdicts on a Runge–Kutta method rest on. All of it is exact.
struct StageAnalysis {
    long stages;
    OrderConditions conditions;
    int stage_order;
    Quotient R;
    LeftHalfPlane left;

    [[nodiscard]] bool is_l_stable() const {
        return left.is_stable() && R.numerator().degree() < R.denominator().degree();
    }
};

/// All numbers are correctly rounded.
struct Analysis {
    int order = 0;
    /// |C|. Empty if the method is inconsistent.
    std::optional<Decimal> error_constant;
    /// For inconsistent lists alpha and beta: the order of the two lists reversed, which is 0 if that does not help.
    int order_if_reversed = 0;
    /// Whether rho(1) = 0 once the common factor is cancelled, which is the first condition of consistency.
    bool keeps_constants = true;
    /// Whether the leading coefficient of rho is 0, so that a step of size 0 does not determine the new value.
    bool lacks_leading_coefficient = false;
    /// The roots of rho as it was given, with any factor that it shares with sigma.
    Roots rho = Roots::stable;
    /// That factor, in zeta, with a constant term of 1. Unless its roots are stable, no step size is.
    Polynomial common_factor = 1;
    Roots common_roots = Roots::stable;
    /// Whether Re delta >= 0 in the disk; of a matrix, that holds for each eigenvalue.
    bool delta_is_a_stable = true;
    /// Empty only if the time ran out.
    std::optional<Angle> angle;
    /// Set if delta is not A-stable, unless the time ran out.
    std::optional<Witness> witness;
    std::optional<TtrForm> ttr_form;
    std::optional<StageAnalysis> runge_kutta;
    /// What was left out because the time ran out.
    std::vector<std::string> warnings;

    [[nodiscard]] bool is_zero_stable() const { return rho == Roots::stable && !lacks_leading_coefficient; }
    [[nodiscard]] bool is_a_stable() const { return delta_is_a_stable && common_roots == Roots::stable; }
    /// Each is empty if the method has the property.
    [[nodiscard]] std::string why_inconsistent() const;
    [[nodiscard]] std::string why_not_zero_stable() const;
};

/// Such as "a root outside the unit circle". Empty for stable roots.
std::string fault_of(Roots roots);

inline constexpr int default_digits = 17;

/// The processor time for each stage of an analysis.
struct Seconds {
    double verdicts = max_seconds;
    double angle = max_seconds;
    double lowest_point = max_seconds;
    double any_witness = max_seconds;
};

/// Throws InputError if the verdicts run out of time; another stage then leaves a warning. The verdicts on an optimal
/// TTR are quoted from Theorem 3.1, which is proved by the claims.
Analysis analyse(const Method& method, int digits = default_digits, const Seconds& seconds = {});

/// The error constant is that of exp(z) - R(z) = C z^(order+1) + .... If the method is not A-stable, it has neither
/// an angle nor a witness here.
Analysis analyse(const ExactTableau& tableau, int digits = default_digits);

}  // namespace ttr::method
