#include "ttr/method/stage_map.hpp"

#include <algorithm>

namespace ttr::method {

StageMap StageMap::identity(long size) {
    std::vector<Polynomial> columns;
    columns.reserve(size);
    for (long k = 0; k < size; ++k) columns.push_back(Polynomial::monomial(k));
    return StageMap(std::move(columns));
}

Rational StageMap::trace() const {
    Rational sum;
    for (long k = 0; k < size(); ++k) sum += columns_[k].coefficient(k);
    return sum;
}

Polynomial StageMap::operator()(const Polynomial& vector) const {
    Polynomial image;
    for (long k = 0; k <= vector.degree(); ++k) image += vector.coefficient(k) * columns_.at(k);
    return image;
}

StageMap operator-(StageMap a, const StageMap& b) {
    for (long k = 0; k < a.size(); ++k) a.columns_[k] -= b.columns_[k];
    return a;
}

StageMap operator*(const StageMap& a, StageMap b) {
    for (Polynomial& column : b.columns_) column = a(column);
    return b;
}

StageMap operator*(const Rational& factor, StageMap a) {
    for (Polynomial& column : a.columns_) column = factor * column;
    return a;
}

Resolvent resolvent_of(const StageMap& M) {
    // The recurrence of Faddeev and LeVerrier, from the highest power down.
    const long m = M.size();
    Resolvent result{Polynomial::monomial(m), {}};
    StageMap term = StageMap::identity(m);
    for (long k = 1; k <= m; ++k) {
        result.adjugate.push_back(term);
        term = M * term;
        const Rational mean = term.trace() / k;
        result.determinant -= mean * Polynomial::monomial(m - k);
        term = term - mean * StageMap::identity(m);
    }
    std::ranges::reverse(result.adjugate);
    return result;
}

StageMap inverse(const StageMap& M) {
    const auto [determinant, adjugate] = resolvent_of(M);
    return -1 / determinant.coefficient(0) * adjugate.front();
}

}  // namespace ttr::method
