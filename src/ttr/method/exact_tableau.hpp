#pragma once

#include <vector>

#include "ttr/method/stage_map.hpp"
#include "ttr/method/tableau.hpp"

namespace ttr::method {

/// A Runge–Kutta method in rational numbers, although its entries are irrational.
///
/// The stages are labelled by the zeros x_1 < ... < x_m of a polynomial, and a vector over the stages is held as the
/// polynomial of degree below m that takes its entries there. The product of two vectors, entry by entry, is then a
/// product modulo the labels, and in this basis A and b are rational. So every equality is decided.
struct ExactTableau {
    /// Its zeros are simple and lie in [0, 1]. For Radau IIA and Lobatto IIIC they are the nodes.
    Polynomial labels;
    StageMap A;
    /// The matrix 1 b^T, whose images are constants.
    StageMap b;

    [[nodiscard]] long stages() const { return labels.degree(); }
    [[nodiscard]] Polynomial product(const Polynomial& u, const Polynomial& v) const;
};

/// The definition of these methods. Their balls, and so their doubles, are rounded from it.
ExactTableau exact_tableau(RungeKutta method);

/// The basis in which a tableau is printed: one unit vector for each stage.
class StageBasis {
public:
    StageBasis(const Polynomial& labels, long precision);

    /// The zeros of the labels. One at 0 or 1 is exact.
    [[nodiscard]] const std::vector<Ball>& points() const { return points_; }
    [[nodiscard]] std::vector<Ball> entries(const Polynomial& vector) const;
    /// Row by row.
    [[nodiscard]] std::vector<Ball> entries(const StageMap& matrix) const;

private:
    std::vector<Ball> points_;
    /// The coefficients of Lagrange's polynomial for each point.
    std::vector<std::vector<Ball>> units_;
};

}  // namespace ttr::method
