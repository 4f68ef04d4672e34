#include "ttr/method/tableau.hpp"

#include "ttr/method/exact_tableau.hpp"

namespace ttr::method {

Polynomial node_polynomial(RungeKutta method) {
    // Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.5.
    const Polynomial x = Polynomial::monomial(1);
    const long m = method.stages;
    const long right = method.family == RungeKutta::Family::radau ? m : m - 1;
    Polynomial p = pow(x, m - 1) * pow(x - 1, right);
    while (p.degree() > m) p = derivative(p);
    return p / p.coefficient(m);
}

Tableau tableau(RungeKutta method, long precision) {
    const ExactTableau exact = exact_tableau(method);
    const StageBasis basis(exact.labels, precision + 32);
    const std::vector<Ball> entries = basis.entries(exact.A);
    std::vector<std::vector<Ball>> a;
    for (auto row = entries.begin(); row != entries.end(); row += method.stages)
        a.emplace_back(row, row + method.stages);
    return {a, a.back(), basis.points()};
}

}  // namespace ttr::method
