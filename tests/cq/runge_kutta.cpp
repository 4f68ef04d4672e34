#include <doctest/doctest.h>

#include <Eigen/LU>
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <random>

#include "ttr/cq/generating_function.hpp"
#include "ttr/cq/operator.hpp"
#include "ttr/cq/stepper.hpp"
#include "ttr/method/definition.hpp"

namespace ttr::cq {
namespace {

using Dense = Eigen::MatrixXd;

std::vector<Method> all_methods() {
    std::vector<Method> methods;
    for (int m = 2; m <= 5; ++m) methods.insert(methods.end(), {Method::radau(m), Method::lobatto(m)});
    return methods;
}

Dense butcher_matrix(const Method& method) {
    const method::Tableau exact = method::tableau(*method.definition().runge_kutta, 64);
    Dense A(method.stages(), method.stages());
    for (long k = 0; k < A.size(); ++k) A(k / A.rows(), k % A.rows()) = exact.a[k / A.rows()][k % A.rows()].to_double();
    return A;
}

/// The stages of y' = L y + g with y(0) = 0, step by step. Both have the layout of `sample_times`.
std::vector<double> stepped(const Method& method, Grid grid, const Dense& L, const std::vector<double>& g) {
    const long m = method.stages();
    const long d = L.rows();
    const Dense A = butcher_matrix(method) * grid.time(1);
    Dense system = Dense::Identity(m * d, m * d);
    for (long k = 0; k < m * m; ++k) system.block(k / m * d, k % m * d, d, d) -= A(k / m, k % m) * L;
    const Eigen::PartialPivLU<Dense> lu(system);
    std::vector<double> stages(g.size());
    Dense y = Dense::Zero(d, 1);
    for (long n = 0; n < grid.steps; ++n) {
        const Dense right = y * Dense::Ones(1, m) + Dense::Map(&g[n * m * d], d, m) * A.transpose();
        const Dense Y = lu.solve(Dense(Dense::Map(right.data(), m * d, 1)));
        std::copy_n(Y.data(), m * d, &stages[n * m * d]);
        y = Y.bottomRows(d);
    }
    return stages;
}

std::vector<double> noise(std::size_t count) {
    std::mt19937_64 random(count);
    std::vector<double> values(count);
    for (double& value : values) value = std::ldexp(static_cast<double>(random()), -63) - 1;
    return values;
}

double distance(std::span<const double> a, std::span<const double> b) {
    REQUIRE(a.size() == b.size());
    double most = 0;
    for (std::size_t k = 0; k < a.size(); ++k) most = std::max(most, std::abs(a[k] - b[k]));
    return most;
}

std::vector<double> last_stages(const std::vector<double>& stages, long m, long width = 1) {
    std::vector<double> values(width);
    for (long k = 0; k < std::ssize(stages); ++k) {
        if (k / width % m == m - 1) values.push_back(stages[k]);
    }
    return values;
}

template <class Data>
std::vector<double> convolved(const Symbol& symbol, const Method& method, Grid grid, const Data& g) {
    std::vector<double> samples = sample_times(method, grid);
    for (double& t : samples) t = g(t);
    const Result u = cq::apply(symbol, method, grid, samples);
    REQUIRE(u.warnings.empty());
    return u.real;
}

}  // namespace

TEST_CASE("Runge-Kutta CQ with 1/(s + 3) is the method's own steps, on every contour") {
    const auto symbol = [](Complex s) { return s + 3.0; };
    for (const Method& method : all_methods()) {
        for (const long steps : {1, 2, 3, 5, 11, 100, 700}) {
            CAPTURE(method.name());
            CAPTURE(steps);
            const Grid grid{steps, 2};
            const std::vector<double> g = noise(steps * method.stages());
            const auto y = last_stages(stepped(method, grid, Dense::Constant(1, 1, -3), g), method.stages());
            for (const Contour contour : {Contour::accurate, Contour::textbook}) {
                const Result u = solve(symbol, method, grid, g, {.contour = contour});
                CHECK(u.warnings.empty());
                CHECK(distance(u.real, y) <= 2 * u.error_estimate);
            }
        }
    }
}

TEST_CASE("a complex kernel and complex stage data are two real equations") {
    const Method method = Method::radau(4);
    const Grid grid{50, 2};
    const std::vector<double> g = noise(400);
    const auto y = last_stages(stepped(method, grid, Dense{{-1, 5}, {-5, -1}}, g), 4, 2);
    std::array<std::vector<double>, 2> parts;
    for (std::size_t k = 0; k < g.size(); ++k) parts[k % 2].push_back(g[k]);
    const Result u = Plan([](Complex s) { return 1.0 / (s + Complex(1, 5)); }, method, grid).apply(parts[0], parts[1]);
    for (long n = 0; n <= grid.steps; ++n) CHECK(std::abs(u[n] - Complex(y[2 * n], y[2 * n + 1])) < 1e-13);
}

TEST_CASE("the matrix weights of 1/s are dt A, and then dt b in each row") {
    for (const Method& method : all_methods()) {
        const long m = method.stages();
        const Dense A = butcher_matrix(method) / 8;
        std::vector<double> exact;
        exact.reserve(9 * m * m);
        for (long k = 0; k < 9 * m * m; ++k) exact.push_back(A(k < m * m ? k / m : m - 1, k % m));
        const Result w = weights([](Complex s) { return 1.0 / s; }, method, {8, 1});
        CHECK(w.warnings.empty());
        CHECK(distance(w.real, exact) <= 2 * w.error_estimate);
    }
}

TEST_CASE("an operator with stages is direct stepping of a system, whatever the threads") {
    const Dense L{{0, 1, 0}, {-30, -0.1, 2}, {1, 0, -200}};
    const Operator resolvent = [&](Complex s, std::span<const Complex> x) {
        const Eigen::Matrix3cd matrix = s * Eigen::Matrix3cd::Identity() - Eigen::Matrix3d(L).cast<Complex>();
        const Eigen::Vector3cd y = matrix.inverse() * Eigen::Vector3cd(x[0], x[1], x[2]);
        return std::vector{y[0], y[1], y[2]};
    };
    for (const Method& method : all_methods()) {
        for (const long steps : {1, 4, 13, 60}) {
            CAPTURE(method.name());
            CAPTURE(steps);
            const Grid grid{steps, 3};
            const std::vector<double> g = noise(3 * steps * method.stages());
            const std::vector<double> y = stepped(method, grid, L, g);
            const OperatorOptions options{.has_real_kernel = steps != 13};
            const OperatorResult u = solve(resolvent, method, grid, {g, 3}, options);
            CHECK(u.warnings.empty());
            CHECK(distance(u.as_data().values, y) <= 2 * u.error_estimate);
            CHECK(u.real == last_stages(u.stage_real, method.stages(), 3));
            CHECK(u.cost.calls == operator_cost(method, grid, options).calls);
            if (steps == 4) CHECK(solve(resolvent, method, grid, {g, 3}, {.threads = 3}).real == u.real);
        }
    }
}

TEST_CASE("a cap on the calls counts one for each stage") {
    const Method method = Method::radau(3);
    CHECK(operator_cost(method, {100, 1}, {.max_calls = 200}).calls == 198);
    CHECK(operator_cost(method, {100, 1}, {.max_calls = 150}).calls == 150);
    CHECK_THROWS_WITH_AS(operator_cost(method, {100, 1}, {.max_calls = 149}), doctest::Contains("150"), InputError);
}

TEST_CASE("Radau IIA has order 2m - 1 and Lobatto IIIC order 2m - 2") {
    // u' + u = cos(3t), where u(0) = 0
    const auto exact = [](double t) { return (std::cos(3 * t) + 3 * std::sin(3 * t) - std::exp(-t)) / 10; };
    for (const Method& method : all_methods()) {
        const auto error = [&](long steps) {
            const Grid grid{steps, 4};
            const auto symbol = [](Complex s) { return 1.0 / (s + 1.0); };
            const std::vector<double> u = convolved(symbol, method, grid, [](double t) { return std::cos(3 * t); });
            double most = 0;
            for (long n = 0; n <= steps; ++n) most = std::max(most, std::abs(u[n] - exact(grid.time(n))));
            return most;
        };
        const int order = 2 * method.stages() - (nodes_of(method).front() == 0 ? 2 : 1);
        const long steps = order > 6 ? 12 : 40;
        CAPTURE(method.name());
        CHECK(std::abs(std::log2(error(steps) / error(2 * steps)) - order) < 0.25);
    }
}

TEST_CASE("on a wave-like symbol the order falls to the stage order + 1 - mu") {
    // K(s) = s^mu/(1 - e^-s) sums the echoes of a derivative. This is the example of Banjai, Lubich and Melenk (2011).
    constexpr int power = 9;
    const auto exact = [](double mu) {
        const auto echo = [&](double t) {
            return std::tgamma(power + 1) / std::tgamma(power + 1 - mu) * std::pow(t, power - mu);
        };
        return echo(2) + echo(1);
    };
    for (const double mu : {0.5, 1.0}) {
        const auto symbol = [mu](Complex s) { return std::pow(s, mu) / (1.0 - std::exp(-s)); };
        for (const auto& [method, stage_order] : {std::pair{Method::radau(3), 3}, {Method::lobatto(4), 3}}) {
            const auto error = [&, &used = method](long steps) {
                return convolved(symbol, used, {steps, 2}, [](double t) { return std::pow(t, power); }).back() -
                       exact(mu);
            };
            CHECK(std::abs(std::log2(error(200) / error(400)) - (stage_order + 1 - mu)) < 0.1);
        }
    }
}

TEST_CASE("the small eigenvalue keeps its relative accuracy") {
    for (const Method& method : all_methods()) {
        const Complex d(3e-13, -2e-12);
        const PerStage z = StageMatrix::of(method)->eigenvalues(d);
        const Complex minus_log = d + d * d / 2.0;
        CHECK(std::any_of(z.begin(), z.begin() + method.stages(),
                          [&](Complex each) { return std::abs(each / minus_log - 1.0) < 1e-15; }));
    }
}

TEST_CASE("a contour keeps clear of a defective point") {
    for (const auto& [method, zeta] :
         {std::pair{Method::radau(2), 3 * std::numbers::sqrt3 - 5}, {Method::lobatto(2), 0.5}}) {
        const StageMatrix& matrix = *StageMatrix::of(method);
        CHECK(matrix.clear_decay(-std::log(zeta)) > 0.01 - std::log(zeta));
        CHECK(matrix.clear_decay(0.1) == 0.1);
    }
}

TEST_CASE("matrix weights depend neither on the threads nor on earlier runs") {
    const auto run = [](long steps, int threads) {
        return weights([](Complex s) { return std::sqrt(s); }, Method::lobatto(3), {steps, 1}, {.threads = threads})
            .real;
    };
    const std::vector<double> first = run(300, 1);
    CHECK(run(9000, 1) == run(9000, 3));
    CHECK(run(300, 2) == first);
}

TEST_CASE("a pole among the eigenvalues is found") {
    const Result w = weights([](Complex s) { return 1.0 / (s - Complex(400, 300)); }, Method::radau(3), {100, 1});
    CHECK_FALSE(w.is_trustworthy());
}

TEST_CASE("what needs one sample a step refuses stages") {
    const auto symbol = [](Complex s) { return 1.0 / s; };
    const Method method = Method::radau(2);
    const std::vector<double> g(20, 1);
    CHECK_THROWS_WITH_AS(Stepper<double>(symbol, method, {10, 1}), doctest::Contains("each stage"), InputError);
    CHECK_THROWS_WITH_AS(cq::apply(symbol, method, {19, 1}, g), doctest::Contains("38 samples"), InputError);
    CHECK_THROWS_AS(cq::apply(symbol, method, {10, 1}, g, {.correct_start = true}), InputError);
    CHECK_THROWS_AS(FrequencyProblems(method, {10, 1}, {g, 1}, {.correct_start = true}), InputError);
    CHECK_THROWS_AS(FrequencyProblems(method, {19, 1}, {g, 1}), InputError);
}

}  // namespace ttr::cq
