#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "ttr/cq/cq.hpp"
#include "ttr/error.hpp"

namespace ttr::cq {
namespace {

using Cause = Warning::Cause;

const Symbol root = [](Complex s) { return std::sqrt(s); };
const Symbol integrator = [](Complex s) { return 1.0 / s; };
/// The paper's Example 1, with 1/epsilon = 5000.
const Symbol perturbed = [](Complex s) { return 1.0 / s - 2e-4; };

template <class Function>
std::vector<double> samples(Grid grid, const Function& g) {
    std::vector<double> values;
    for (long n = 0; n <= grid.steps; ++n) values.push_back(g(grid.time(n)));
    return values;
}

double pulse(double t) {
    return std::exp(-100 * (t - 0.5) * (t - 0.5));
}

std::vector<Cause> causes(const Result& result) {
    std::vector<Cause> list(result.warnings.size());
    std::ranges::transform(result.warnings, list.begin(), &Warning::cause);
    return list;
}

double distance(const std::vector<double>& a, const std::vector<double>& b) {
    REQUIRE(a.size() == b.size());
    double most = 0;
    for (std::size_t k = 0; k < a.size(); ++k) most = std::max(most, std::abs(a[k] - b[k]));
    return most;
}

TEST_CASE("the weights of the square root have their reference values") {
    const Result w = weights(root, Method::ttr(4), {1000, 1});
    CHECK(w.warnings.empty());
    CHECK(w.imag.empty());
    for (const auto& [j, value] :
         {std::pair{0, 42.979222834992699985}, std::pair{1, -37.267358203214092706},
          std::pair{10, -0.28105856317644533901}, std::pair{1000, -0.0002820947337366986018}}) {
        CHECK(std::abs(w.real[j] - value) <= 1e-12 * w.real[0]);
    }
}

TEST_CASE("BDF2 integrates with the weights dt (1 - 3^(-j-1)), for any N and time scale") {
    for (const long steps : {1, 2, 3, 63, 64, 257, 1009, 20011}) {
        for (const double end : {1e-9, 1.0, 1e7}) {
            CAPTURE(steps);
            const Result w = weights(integrator, Method::named("bdf2"), {steps, end});
            const double dt = end / static_cast<double>(steps);
            std::vector<double> exact;
            for (long j = 0; j <= steps; ++j) exact.push_back(dt * (1 - std::pow(3.0, -j - 1)));
            CHECK(w.is_trustworthy());
            CHECK(distance(w.real, exact) <= std::min(1e-12 * dt, 10 * w.error_estimate));
        }
    }
}

TEST_CASE("solving (s - a) u = g is stepping with the method, for complex a and g") {
    std::mt19937 random(4);
    std::uniform_real_distribution<double> uniform(-1, 1);
    for (int trial = 0; trial < 20; ++trial) {
        const Grid grid{1 + static_cast<long>(random() % 500), 2};
        const Complex a(uniform(random) - 1, 30 * uniform(random));
        const auto noise = [&](double /*t*/) { return uniform(random); };
        const std::vector<double> real = samples(grid, noise);
        const std::vector<double> imag = samples(grid, noise);
        const Result u =
            Plan(reciprocal([a](Complex s) { return s - a; }), Method::named("tr"), grid).apply(real, imag);
        REQUIRE(u.is_trustworthy());
        const double half_step = grid.time(1) / 2;
        Complex stepped;
        Complex last_sample;
        for (std::size_t n = 0; n < real.size(); ++n) {
            const Complex sample(real[n], imag[n]);
            stepped = ((1.0 + half_step * a) * stepped + half_step * (sample + last_sample)) / (1.0 - half_step * a);
            last_sample = sample;
            REQUIRE(std::abs(u[n] - stepped) < 1e-12);
        }
    }
}

TEST_CASE("solve undoes apply, at the highest order too") {
    const Grid grid{777, 1};
    const std::vector<double> g = samples(grid, pulse);
    for (const int order : {2, 34, 35, 10'000}) {
        const Method method = Method::ttr(order);
        const Result back = solve(root, method, grid, cq::apply(root, method, grid, g).real);
        CHECK(back.is_trustworthy());
        CHECK(distance(back.real, g) < 1e-11);
    }
}

TEST_CASE("the number of threads changes no bit") {
    const Grid grid{50'000, 1};
    const std::vector<double> g = samples(grid, pulse);
    for (const Contour contour : {Contour::accurate, Contour::textbook}) {
        const auto run = [&](int threads) {
            return cq::apply(root, Method::ttr(4), grid, g, {.contour = contour, .threads = threads}).real;
        };
        CHECK(run(1) == run(2));
        CHECK(run(1) == run(5));
    }
}

TEST_CASE("Example 1 names the pole for TR alone, on both contours") {
    const Grid grid{1000, 10};
    const std::vector<double> g = samples(grid, pulse);
    for (const Contour contour : {Contour::accurate, Contour::textbook}) {
        const auto run = [&](const char* name) {
            return solve(perturbed, Method::named(name), grid, g, {.contour = contour});
        };
        CHECK(run("bdf2").warnings.empty());
        CHECK(run("ttr4").warnings.empty());
        CHECK_FALSE(run("tr").is_trustworthy());
        CHECK(causes(run("tr")).front() == Cause::singularity);
    }
    CHECK(solve(perturbed, Method::named("tr"), grid, g).warnings.front().message.find("s = 5000") !=
          std::string::npos);
}

TEST_CASE("each way to fail has its own warning") {
    const auto causes_for = [](const Symbol& symbol) { return causes(weights(symbol, Method::ttr(4), {200, 1})); };
    CHECK(causes_for([](Complex s) { return std::sqrt(s - 100.0); }) == std::vector{Cause::singularity});
    CHECK(causes_for([](Complex s) { return std::exp(s); }) == std::vector{Cause::overflow});
    CHECK(causes_for([](Complex s) { return (s + 1e10) - 1e10; }) == std::vector{Cause::tolerance});
    const Result bdf3 = weights(integrator, Method::named("bdf3"), {200, 1});
    CHECK(causes(bdf3) == std::vector{Cause::not_a_stable});
    CHECK(bdf3.is_trustworthy());
}

TEST_CASE("weights that grow slowly, or set in late, get a smaller circle") {
    CHECK(weights([](Complex s) { return 1.0 / (s - 5.0); }, Method::ttr(4), {200, 1}).warnings.empty());
    CHECK(weights([](Complex s) { return std::exp(-20.0 * std::sqrt(s)); }, Method::ttr(4), {200, 1}).warnings.empty());
}

TEST_CASE("data that do not vanish at 0 cost an order, and halving the first sample restores it") {
    const Grid grid{400, 1};
    const std::vector<double> g = samples(grid, [](double t) { return std::exp(-t * t / 2); });
    constexpr double truth = 0.02446618345027552;
    const Result plain = cq::apply(root, Method::ttr(4), grid, g);
    CHECK(causes(plain) == std::vector{Cause::nonzero_start});
    CHECK(plain.is_trustworthy());
    CHECK(std::abs(plain.real.back() - truth + 3.528e-4) < 1e-7);
    const Result corrected = cq::apply(root, Method::ttr(4), grid, g, {.correct_start = true});
    CHECK(corrected.warnings.empty());
    CHECK(std::abs(corrected.real.back() - truth + 1.677e-7) < 1e-10);
}

TEST_CASE("sizes near the ends of the range of a double scale exactly") {
    const Grid grid{100, 1};
    const Result plain = cq::apply(root, Method::ttr(4), grid, samples(grid, pulse));
    for (const int exponent : {-900, 900}) {
        const double factor = std::ldexp(1.0, exponent);
        const Result scaled = cq::apply([=](Complex s) { return factor * std::sqrt(s); }, Method::ttr(4), grid,
                                        samples(grid, [=](double t) { return pulse(t) / factor; }));
        CHECK(scaled.is_trustworthy());
        CHECK(distance(scaled.real, plain.real) == 0);
    }
}

TEST_CASE("a zero symbol and zero data give zeros without a warning") {
    const std::vector<double> zeros(11);
    const Result no_symbol = weights([](Complex /*s*/) { return 0.0; }, Method::ttr(4), {10, 1});
    const Result no_data = cq::apply(root, Method::ttr(4), {10, 1}, zeros);
    CHECK(no_symbol.real == zeros);
    CHECK(no_data.real == zeros);
    CHECK(no_symbol.warnings.size() + no_data.warnings.size() == 0);
}

TEST_CASE("silly input is refused") {
    const Method method = Method::ttr(4);
    const double nan = std::nan("");
    for (const Grid grid : {Grid{0, 1}, Grid{-1, 1}, Grid{1L << 40, 1}, Grid{10, 0}, Grid{10, -1}, Grid{10, nan}}) {
        CHECK_THROWS_AS(weights(root, method, grid), InputError);
    }
    for (const double tolerance : {0.0, -1.0, 1e-17, 1.0, nan}) {
        CHECK_THROWS_AS(weights(root, method, {10, 1}, {.tolerance = tolerance}), InputError);
    }
    CHECK_THROWS_AS(weights(root, method, {10, 1}, {.tolerance = 1e-12, .contour = Contour::textbook}), InputError);
    CHECK_THROWS_AS(weights(root, Method::from_delta("(1-z)/z"), {10, 1}), InputError);
    CHECK_THROWS_AS(cq::apply(root, method, {10, 1}, std::vector<double>(10)), InputError);
    CHECK_THROWS_AS(cq::apply(root, method, {1, 1}, std::vector{0.0, nan}), InputError);
}

}  // namespace
}  // namespace ttr::cq
