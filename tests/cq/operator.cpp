#include "ttr/cq/operator.hpp"

#include <doctest/doctest.h>

#include <Eigen/SparseLU>
#include <atomic>
#include <random>
#include <thread>

#include "ttr/error.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr::cq {
namespace {

using Matrix = Eigen::SparseMatrix<double>;
using Cause = Warning::Cause;

constexpr long unknowns = 40;
constexpr Grid grid{200, 4};

Matrix tridiagonal(double diagonal, double neighbour) {
    Matrix matrix(unknowns, unknowns);
    for (long k = 0; k < unknowns; ++k) {
        matrix.insert(k, k) = diagonal;
        if (k > 0) matrix.insert(k, k - 1) = matrix.insert(k - 1, k) = neighbour;
    }
    return matrix;
}

/// Linear finite elements on (0, 1), with zero boundary values.
struct Elements {
    double h = 1.0 / (unknowns + 1);
    Matrix mass = tridiagonal(2 * h / 3, h / 6);
    Matrix stiffness = tridiagonal(2 / h, -1 / h);

    /// Column n is the load at t_n.
    [[nodiscard]] Eigen::MatrixXd load() const {
        return Eigen::MatrixXd::NullaryExpr(unknowns, grid.steps + 1, [&](long k, long n) {
            const double t = grid.time(n);
            return h * std::pow(t, 4) * std::exp(-2 * t) * std::cos(5 * t * h * static_cast<double>(k));
        });
    }

    /// Inverts s^order M + A.
    [[nodiscard]] Operator resolvent(int order) const {
        return [this, order](Complex s, std::span<const Complex> x) {
            const Eigen::SparseLU<Eigen::SparseMatrix<Complex>> lu(std::pow(s, order) * mass.cast<Complex>() +
                                                                   stiffness.cast<Complex>());
            std::vector<Complex> y(x.size());
            Eigen::VectorXcd::Map(y.data(), unknowns) = lu.solve(Eigen::VectorXcd::Map(x.data(), unknowns));
            return y;
        };
    }

    /// Steps (d/dt)^order M u + A u = load, where d/dt is the sum of p_j u_(n-j)/dt.
    [[nodiscard]] Eigen::MatrixXd stepped(const std::vector<double>& p, int order) const {
        const double dt = grid.time(1);
        std::vector<double> w{1};
        for (int factor = 0; factor < order; ++factor) {
            std::vector<double> product(w.size() + p.size() - 1);
            for (std::size_t i = 0; i < w.size(); ++i) {
                for (std::size_t j = 0; j < p.size(); ++j) product[i + j] += w[i] * p[j] / dt;
            }
            w = product;
        }
        const Eigen::SparseLU<Eigen::SparseMatrix<Complex>> lu((w[0] * mass + stiffness).cast<Complex>());
        Eigen::MatrixXd u = load();
        for (long n = 0; n <= grid.steps; ++n) {
            for (long j = 1; j < std::min<long>(std::ssize(w), n + 1); ++j) u.col(n) -= w[j] * (mass * u.col(n - j));
            const Eigen::VectorXcd right = u.col(n).cast<Complex>();
            u.col(n) = Eigen::VectorXcd(lu.solve(right)).real();
        }
        return u;
    }
};

Vectors vectors(const Eigen::MatrixXd& columns) {
    return {{columns.data(), static_cast<std::size_t>(columns.size())}, static_cast<std::size_t>(columns.rows())};
}

double error_of(const OperatorResult& result, const Eigen::MatrixXd& exact) {
    REQUIRE(std::ssize(result.real) == exact.size());
    return (Eigen::MatrixXd::Map(result.real.data(), exact.rows(), exact.cols()) - exact).cwiseAbs().maxCoeff();
}

Operator scalar(const std::function<Complex(Complex)>& symbol) {
    return [symbol](Complex s, std::span<const Complex> x) { return std::vector{symbol(s) * x[0]}; };
}

std::vector<double> pulse(Grid times) {
    std::vector<double> values;
    for (long n = 0; n <= times.steps; ++n) values.push_back(std::exp(-100 * std::pow(times.time(n) - 0.5, 2)));
    return values;
}

TEST_CASE("the heat and the wave equation agree with direct stepping") {
    const Elements elements;
    const Eigen::MatrixXd load = elements.load();
    for (const int order : {1, 2}) {
        for (const auto& [name, p] :
             {std::pair{"bdf2", std::vector{1.5, -2.0, 0.5}}, std::pair{"ttr4", double_values(4, Basis::power)}}) {
            CAPTURE(order);
            const Eigen::MatrixXd exact = elements.stepped(p, order);
            const OperatorResult u = solve(elements.resolvent(order), Method::named(name), grid, vectors(load));
            CHECK(u.warnings.empty());
            CHECK(error_of(u, exact) <= 1e-10 * exact.cwiseAbs().maxCoeff());
            CHECK(error_of(u, exact) <= 10 * u.error_estimate);
        }
    }
}

TEST_CASE("a cap on the calls is kept, and buys the accuracy that it reports") {
    const Elements elements;
    const Eigen::MatrixXd load = elements.load();
    const Eigen::MatrixXd exact = elements.stepped({1.5, -2, 0.5}, 2);
    double coarser = 1;
    for (const std::size_t cap : {101, 130, 200, 300}) {
        CAPTURE(cap);
        std::size_t calls = 0;
        const auto counted = [&](Complex s, std::span<const Complex> x) {
            ++calls;
            return elements.resolvent(2)(s, x);
        };
        const OperatorResult u = solve(counted, Method::named("bdf2"), grid, vectors(load), {.max_calls = cap});
        CHECK(calls == cap);
        CHECK(u.warnings.empty());
        CHECK(u.cost.accuracy == operator_cost(grid, {.max_calls = cap}).accuracy);
        CHECK(u.cost.accuracy < std::exchange(coarser, u.cost.accuracy));
        CHECK(error_of(u, exact) <= u.cost.accuracy * exact.cwiseAbs().maxCoeff());
        CHECK(error_of(u, exact) <= 10 * u.error_estimate);
    }
    CHECK_THROWS_AS(operator_cost(grid, {.max_calls = 100}), InputError);
}

TEST_CASE("the two halves, and several threads, give the same bits") {
    const Elements elements;
    const Eigen::MatrixXd load = elements.load();
    const Operator resolvent = elements.resolvent(1);
    const OperatorResult whole = solve(resolvent, Method::ttr(4), grid, vectors(load), {.threads = 3});
    const FrequencyProblems problems(Method::ttr(4), grid, vectors(load));
    std::vector<std::vector<Complex>> answers(problems.size());
    for (std::size_t k = 0; k < problems.size(); ++k) answers[k] = resolvent(problems.frequency(k), problems.data(k));
    CHECK(FrequencyProblems(Method::ttr(4), grid, vectors(load)).assemble(answers).real == whole.real);
    answers.back().pop_back();
    CHECK_THROWS_AS(static_cast<void>(problems.assemble(answers)), InputError);
    answers.pop_back();
    CHECK_THROWS_AS(static_cast<void>(problems.assemble(answers)), InputError);
}

TEST_CASE("calls stay on the caller's thread unless more are allowed, and progress counts each") {
    const std::vector<double> g = pulse(grid);
    const auto on_this_thread = [caller = std::this_thread::get_id()](Complex s) {
        CHECK(std::this_thread::get_id() == caller);
        return s;
    };
    std::size_t last = 0;
    const auto progress = [&](std::size_t done, std::size_t total) {
        CHECK(done == ++last);
        CHECK(total == operator_cost(grid).calls);
    };
    cq::apply(scalar(on_this_thread), Method::ttr(4), grid, {g, 1}, {.progress = progress});
    CHECK(last == operator_cost(grid).calls);
}

TEST_CASE("the user's exception comes through as it is, and stops the calls") {
    struct Diverged {};
    const std::vector<double> g = pulse(grid);
    for (const int threads : {1, 4}) {
        std::atomic<int> calls = 0;
        const auto failing = [&](Complex s) { return ++calls >= 5 ? throw Diverged() : s; };
        CHECK_THROWS_AS(cq::apply(scalar(failing), Method::ttr(4), grid, {g, 1}, {.threads = threads}), Diverged);
        CHECK(calls < 5 + threads);
    }
}

TEST_CASE("a complex kernel agrees with the scalar runner, and is noticed if it is declared real") {
    const std::vector<double> g = pulse(grid);
    const auto symbol = [](Complex s) { return 1.0 / (s - Complex(0, 3)); };
    const Result exact = cq::apply(symbol, Method::ttr(4), grid, g);
    const OperatorResult u = cq::apply(scalar(symbol), Method::ttr(4), grid, {g, 1}, {.has_real_kernel = false});
    CHECK(u.is_trustworthy());
    for (std::size_t n = 0; n < g.size(); ++n) REQUIRE(std::abs(u.at(n, 0) - exact[n]) < 1e-11);
    CHECK_FALSE(cq::apply(scalar(symbol), Method::ttr(4), grid, {g, 1}).is_trustworthy());
}

TEST_CASE("imprecise calls are noticed, unless they were announced") {
    const std::vector<double> g = pulse(grid);
    std::mt19937 random(1);
    std::uniform_real_distribution<double> noise(-1e-8, 1e-8);
    const Operator iterative = scalar([&](Complex s) { return (1 + noise(random)) / s; });
    const OperatorResult surprised = cq::apply(iterative, Method::ttr(4), grid, {g, 1});
    REQUIRE(surprised.warnings.size() == 1);
    CHECK(surprised.warnings[0].cause == Cause::tolerance);
    CHECK(cq::apply(iterative, Method::ttr(4), grid, {g, 1}, {.tolerance = 1e-5, .call_precision = 1e-8})
              .warnings.empty());
}

TEST_CASE("a pole inside the contour, and an answer that is not finite, are warned of") {
    const Grid times{1000, 10};
    const std::vector<double> g = pulse(times);
    const auto first_cause = [&](const std::function<Complex(Complex)>& symbol) {
        return cq::apply(scalar(symbol), Method::ttr(4), times, {g, 1}).warnings.at(0).cause;
    };
    CHECK(first_cause([](Complex s) { return 1.0 / (s - 5.0); }) == Cause::singularity);
    CHECK(first_cause([](Complex s) { return std::exp(9.0 * s); }) == Cause::overflow);
    const Operator example_1 = scalar([](Complex s) { return s / (1.0 - s / 5000.0); });
    CHECK_FALSE(cq::apply(example_1, Method::named("tr"), times, {g, 1}).is_trustworthy());
}

TEST_CASE("complex data give what a scalar plan gives for each entry") {
    const auto gain = [](Complex s, double entry) { return 1.0 / (std::sqrt(s) + entry); };
    const Operator diagonal = [&](Complex s, std::span<const Complex> x) {
        return std::vector{gain(s, 0) * x[0], gain(s, 1) * x[1]};
    };
    for (const Method& method : {Method::ttr(4), Method::radau(3)}) {
        std::array<std::vector<double>, 2> all;
        std::array<std::vector<double>, 2> second;
        for (const double t : sample_times(method, grid)) {
            second[0].push_back(std::sin(t));
            second[1].push_back(t * t);
            all[0].insert(all[0].end(), {t, second[0].back()});
            all[1].insert(all[1].end(), {0, second[1].back()});
        }
        const OperatorResult u = cq::apply(diagonal, method, grid, {all[0], 2, all[1]});
        const Result expected = Plan([&](Complex s) { return gain(s, 1); }, method, grid).apply(second[0], second[1]);
        REQUIRE(u.is_trustworthy());
        for (std::size_t n = 0; n < expected.real.size(); ++n) REQUIRE(std::abs(u.at(n, 1) - expected[n]) < 1e-9);
        CHECK(u.as_complex_data().imag.size() == all[1].size());
        CHECK_THROWS_AS(cq::apply(diagonal, method, grid, {all[0], 2, second[1]}), InputError);
    }
}

}  // namespace
}  // namespace ttr::cq
