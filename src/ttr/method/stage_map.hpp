#pragma once

#include <vector>

#include "ttr/number/polynomial.hpp"

namespace ttr::method {

/// A rational m-by-m matrix. It acts on the coefficients of the polynomials of degree below m.
class StageMap {
public:
    /// The images of 1, x, ..., x^(m-1).
    explicit StageMap(std::vector<Polynomial> columns) : columns_(std::move(columns)) {}
    static StageMap identity(long size);

    [[nodiscard]] long size() const { return std::ssize(columns_); }
    [[nodiscard]] const std::vector<Polynomial>& columns() const { return columns_; }
    [[nodiscard]] Rational trace() const;
    Polynomial operator()(const Polynomial& vector) const;

    friend StageMap operator-(StageMap a, const StageMap& b);
    friend StageMap operator*(const StageMap& a, StageMap b);
    friend StageMap operator*(const Rational& factor, StageMap a);

private:
    std::vector<Polynomial> columns_;
};

/// (z - M)^-1 is the sum of z^k adjugate[k], over the determinant.
struct Resolvent {
    /// det(z - M), which is monic.
    Polynomial determinant;
    std::vector<StageMap> adjugate;
};

Resolvent resolvent_of(const StageMap& M);

/// Throws std::domain_error if there is none.
StageMap inverse(const StageMap& M);

}  // namespace ttr::method
