// Subdiffusion on the unit square: D^alpha (u - u0) = Laplace(u) / (2 pi^2), with u = 0 on the boundary and
// u0 = sin(pi x) sin(pi y). The solution is E_alpha(-t^alpha) u0, where E is the Mittag-Leffler function.

#include <Eigen/SparseCholesky>
#include <cmath>
#include <cstdio>
#include <numbers>
#include <sstream>
#include <ttr/cq/stepper.hpp>

namespace {

namespace cq = ttr::cq;
using Matrix = Eigen::SparseMatrix<double>;
using Stepper = cq::Stepper<std::vector<double>>;
using std::numbers::pi;

constexpr double alpha = 0.6;

double mittag_leffler(double z) {
    double sum = 0;
    for (int k = 0; k < 60; ++k) sum += std::pow(z, k) / std::tgamma(alpha * k + 1);
    return sum;
}

/// Bilinear elements on a grid of squares. The unknowns are the inner nodes.
struct Mesh {
    explicit Mesh(int cells) {
        const int side = cells - 1;
        const double h = 1.0 / cells;
        // The integrals of two hat functions on a line, and of their slopes.
        const auto overlap = [h](int distance) { return distance == 0 ? 2 * h / 3 : h / 6; };
        const auto slopes = [h](int distance) { return distance == 0 ? 2 / h : -1 / h; };
        const int size = side * side;
        std::vector<Eigen::Triplet<double>> masses;
        std::vector<Eigen::Triplet<double>> stiffnesses;
        start.resize(size);
        for (int row = 0; row < size; ++row) {
            const int x = row % side;
            const int y = row / side;
            start[row] = std::sin(pi * h * (x + 1)) * std::sin(pi * h * (y + 1));
            for (int i = std::max(x - 1, 0); i < std::min(x + 2, side); ++i) {
                for (int j = std::max(y - 1, 0); j < std::min(y + 2, side); ++j) {
                    const double gradients = slopes(i - x) * overlap(j - y) + overlap(i - x) * slopes(j - y);
                    masses.emplace_back(row, j * side + i, overlap(i - x) * overlap(j - y));
                    stiffnesses.emplace_back(row, j * side + i, gradients / (2 * pi * pi));
                }
            }
        }
        mass.resize(size, size);
        stiffness.resize(size, size);
        mass.setFromTriplets(masses.begin(), masses.end());
        stiffness.setFromTriplets(stiffnesses.begin(), stiffnesses.end());
    }

    Matrix mass;
    Matrix stiffness;
    Eigen::VectorXd start;
};

/// u at t = 1. With v = u - u0, the equation is M D^alpha v + A v = -A u0.
Eigen::VectorXd solve(const Mesh& mesh, long steps) {
    const auto derivative = [](cq::Complex s) { return std::pow(s, alpha); };
    const long size = mesh.start.size();
    Stepper memory(cq::modes(derivative, ttr::Method::ttr(4), {.steps = steps, .end = 1}), {}, size);
    const Eigen::SimplicialLDLT<Matrix> system(memory.weight() * mesh.mass + mesh.stiffness);
    const Eigen::VectorXd load = -(mesh.stiffness * mesh.start);

    Eigen::VectorXd v;
    for (long n = 0; n <= steps; ++n) {
        const Eigen::Map<const Eigen::VectorXd> past(memory.history().data(), size);
        // The load jumps at t = 0. Half of it there keeps order 2.
        v = system.solve((n == 0 ? 0.5 : 1) * load - mesh.mass * past);
        memory.step({v.data(), memory.width()});
        if (n != steps / 2) continue;
        // A long run would write this to a file, and read it after a restart.
        std::stringstream checkpoint;
        memory.save(checkpoint);
        memory = Stepper::restore(checkpoint);
    }
    return mesh.start + v;
}

}  // namespace

int main() try {
    const Mesh mesh(32);
    // u0 is an eigenvector of the mesh too. Its eigenvalue there leaves the error in space out of the comparison.
    const double eigenvalue = mesh.start.dot(mesh.stiffness * mesh.start) / mesh.start.dot(mesh.mass * mesh.start);
    const Eigen::VectorXd exact = mittag_leffler(-eigenvalue) * mesh.start;
    std::printf("%ld unknowns, error in space %.1e\n", static_cast<long>(exact.size()),
                std::abs(mittag_leffler(-eigenvalue) - mittag_leffler(-1)));
    std::puts("steps  error in time  order");
    double before = (solve(mesh, 100) - exact).lpNorm<Eigen::Infinity>();
    for (const long steps : {200, 400, 800, 1600}) {
        const double error = (solve(mesh, steps) - exact).lpNorm<Eigen::Infinity>();
        std::printf("%5ld  %13.1e  %5.2f\n", steps, error, std::log2(before / error));
        before = error;
    }
} catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
}
