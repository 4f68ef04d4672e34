#pragma once

#include <vector>

#include "ttr/number/ball.hpp"
#include "ttr/number/polynomial.hpp"

namespace ttr::method {

inline constexpr int least_stages = 2;
inline constexpr int most_stages = 5;

/// A stiffly accurate Runge–Kutta method: b is the last row of A, and the last node is 1.
struct RungeKutta {
    enum class Family { radau, lobatto };

    Family family;
    int stages;
};

/// Monic. Its zeros are the nodes c_i, each once.
Polynomial node_polynomial(RungeKutta method);

struct Tableau {
    /// Row by row.
    std::vector<std::vector<Ball>> a;
    std::vector<Ball> b;
    /// Increasing. A node at 0 or 1 is exact.
    std::vector<Ball> c;
};

/// Each ball is narrower than 2^-precision.
Tableau tableau(RungeKutta method, long precision);

}  // namespace ttr::method
