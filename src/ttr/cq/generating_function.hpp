#pragma once

#include <array>
#include <complex>
#include <vector>

#include "ttr/cq/stage_matrix.hpp"
#include "ttr/method/method.hpp"

namespace ttr::cq {

/// delta in doubles, as d^zeros (head(d) + d^3 tail(zeta)) / ((1 + zeta)^poles denominator(zeta)) with d = 1 - zeta.
/// For a TTR this is the Fejér form. It keeps its relative accuracy near 1 and -1, if d and 1 + zeta have theirs.
/// Each coefficient is correctly rounded, and each list starts with its constant term.
/// The delta of a Runge–Kutta method is `matrix` instead.
struct GeneratingFunction {
    /// Throws InputError for a method that CQ cannot use, such as an explicit one.
    explicit GeneratingFunction(const Method& method);

    [[nodiscard]] int stages() const { return matrix ? matrix->stages() : 1; }
    /// How many samples, or vectors of a sample for each stage, the data of this many steps have.
    [[nodiscard]] long data_terms(long steps) const { return matrix ? steps : steps + 1; }
    /// At any point, without care for cancellation in 1 - zeta. The first is for one stage only.
    [[nodiscard]] std::complex<double> operator()(std::complex<double> zeta) const;
    [[nodiscard]] PerStage eigenvalues(std::complex<double> zeta) const;
    /// At zeta = e^-w, with its relative accuracy near w = 0. For one stage only.
    [[nodiscard]] std::complex<double> at_exponent(std::complex<double> w) const;
    /// The decay to use for a circle in place of this one.
    [[nodiscard]] double clear_decay(double decay) const { return matrix ? matrix->clear_decay(decay) : decay; }

    int zeros = 0;
    int poles = 0;
    std::array<double, 3> head{};
    std::vector<double> tail;
    /// Empty if it is 1.
    std::vector<double> denominator;
    const StageMatrix* matrix;

private:
    [[nodiscard]] std::complex<double> evaluate(std::complex<double> zeta, std::complex<double> d) const;
};

/// The c_i of the stage times t_n + c_i dt, correctly rounded. A multistep method has the single node 1.
std::vector<double> nodes_of(const Method& method);

}  // namespace ttr::cq
