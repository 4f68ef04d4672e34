#pragma once

#include <cmath>
#include <numbers>
#include <vector>

/// P_0(x) to P_(count-1)(x).
inline std::vector<double> legendre(int count, double x) {
    std::vector<double> p{1, x};
    for (int l = 1; l + 1 < count; ++l) p.push_back(((2 * l + 1) * x * p[l] - l * p[l - 1]) / (l + 1));
    p.resize(count);
    return p;
}

struct Node {
    double x;
    double weight;
};

/// The Gauss rule on [-1, 1], by Newton's method on P_n.
inline std::vector<Node> gauss_rule(int n) {
    std::vector<Node> rule;
    for (int k = 0; k < n; ++k) {
        double x = std::cos(std::numbers::pi * (k + 0.75) / (n + 0.5));
        double slope = 0;
        for (int iteration = 0; iteration < 6; ++iteration) {
            const std::vector<double> p = legendre(n + 1, x);
            slope = n * (p[n - 1] - x * p[n]) / (1 - x * x);
            x -= p[n] / slope;
        }
        rule.push_back({x, 2 / ((1 - x * x) * slope * slope)});
    }
    return rule;
}
