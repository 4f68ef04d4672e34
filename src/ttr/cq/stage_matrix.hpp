#pragma once

#include <array>
#include <complex>
#include <vector>

#include "ttr/method/method.hpp"

namespace ttr::cq {

inline constexpr int max_stages = 5;

/// A number for each stage. The entries past the last stage mean nothing.
using PerStage = std::array<std::complex<double>, max_stages>;

/// The delta of a Runge–Kutta method, Delta(zeta) = A^-1 (I - zeta 1 e_m^T), by its eigenvalues and projectors.
///
/// With adj the adjugate of I - zA, let Q = det(I - zA), p = adj 1, q = b^T adj and P = p_m, so that P/Q is the
/// stability function. The eigenvalues are the zeros z of f = zeta P - Q, and the residue of the resolvent at one of
/// them gives its projector p q^T / (P f').
class StageMatrix {
public:
    /// Built at the first use, and kept. Null for a multistep method.
    static const StageMatrix* of(const Method& method);

    [[nodiscard]] int stages() const { return stages_; }
    /// The c_i, correctly rounded.
    [[nodiscard]] const std::vector<double>& nodes() const { return nodes_; }

    struct StabilityFunction {
        /// From the constant term up.
        std::array<double, max_stages + 1> numerator{};
        std::array<double, max_stages + 1> denominator{};
    };
    [[nodiscard]] StabilityFunction stability_function() const;

    /// At zeta = 1 - d. The small one has the relative accuracy of d. Good guesses save time.
    [[nodiscard]] PerStage eigenvalues(std::complex<double> d) const { return eigenvalues(d, first_guesses_); }
    [[nodiscard]] PerStage eigenvalues(std::complex<double> d, const PerStage& guesses) const;
    /// The projector of eigenvalue k is eigenvector(z[k]) times last_row(z, k). The eigenvector ends in 1.
    [[nodiscard]] PerStage eigenvector(std::complex<double> z) const;
    [[nodiscard]] PerStage last_row(const PerStage& z, int k) const;

    /// A step of y' = lambda y + f, with z = lambda dt, has the stages `column` y for f = 0, and adds dt `row` f.
    struct Resolvent {
        PerStage column;
        PerStage row;
    };
    [[nodiscard]] Resolvent resolvent(std::complex<double> z) const;

    /// This decay, or a slightly larger one, whose circle keeps clear of the points at which two eigenvalues meet.
    [[nodiscard]] double clear_decay(double decay) const;

private:
    /// From the constant term up.
    using Coefficients = std::array<double, max_stages>;

    explicit StageMatrix(const Method& method);
    void find_defects();

    int stages_;
    std::vector<double> nodes_;
    std::array<Coefficients, max_stages> p_{};
    std::array<Coefficients, max_stages> q_{};
    /// (P - Q)/z, so that f = z slope - d P.
    Coefficients slope_{};
    PerStage first_guesses_;
    /// -log|zeta| at the points where Delta is defective, in increasing order.
    std::vector<double> defects_;
};

}  // namespace ttr::cq
