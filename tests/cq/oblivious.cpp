#include <doctest/doctest.h>

#include <bit>
#include <cmath>
#include <cstdint>
#include <random>
#include <sstream>

#include "ttr/cq/blocks.hpp"
#include "ttr/cq/stepper.hpp"

namespace ttr::cq {
namespace {

const Symbol cole_cole = [](Complex s) { return 1.0 / (1.0 + std::pow(s, 0.7)); };

template <class Scalar>
std::vector<Scalar> random_vector(std::mt19937& random, std::size_t width) {
    std::uniform_real_distribution<double> uniform(-1, 1);
    std::vector<Scalar> values(width);
    for (Scalar& value : values) {
        value = uniform(random);
        if constexpr (std::same_as<Scalar, Complex>) value.imag(uniform(random));
    }
    return values;
}

template <class Scalar>
std::string bytes_of(const Stepper<Scalar>& stepper) {
    std::ostringstream stream;
    stepper.save(stream);
    return stream.str();
}

template <class Value>
Stepper<Value> restored(const std::string& bytes) {
    std::istringstream stream(bytes);
    return Stepper<Value>::restore(stream);
}

TEST_CASE_TEMPLATE("each entry of both vector steppers is the convolution of that entry", Scalar, double, Complex) {
    // The last block of entries is short, and the history passes two levels of transforms.
    constexpr std::size_t width = 259;
    const Grid grid{600, 3};
    const Method method = Method::ttr(3);
    const Options options{.correct_start = true};
    Stepper<std::vector<Scalar>> plain(cole_cole, method, grid, options, width);
    Stepper<std::vector<Scalar>> oblivious(modes(cole_cole, method, grid), options, width);
    std::mt19937 random(5);
    std::vector<std::vector<Scalar>> samples;
    std::vector<std::vector<Scalar>> results;
    for (long n = 0; n <= grid.steps; ++n) {
        const std::vector<Scalar>& sample = samples.emplace_back(random_vector<Scalar>(random, width));
        const Scalar foretold = oblivious.weight() * sample[7] + oblivious.history()[7];
        plain.step(sample);
        const std::span<const Scalar> result = oblivious.step(sample);
        REQUIRE(std::abs(result[7] - foretold) < 1e-16);
        results.emplace_back(result.begin(), result.end());
    }
    const Result all = plain.result();
    const double allowed = oblivious.result().error_estimate;
    CHECK(allowed < 2e-10);
    for (const std::size_t entry : {0, 127, 128, 255, 256, 258}) {
        std::vector<double> real;
        std::vector<double> imag;
        for (const auto& sample : samples) {
            real.push_back(std::real(sample[entry]));
            imag.push_back(std::imag(sample[entry]));
        }
        const Result expected = Plan(cole_cole, method, grid, options).apply(real, imag);
        for (std::size_t n = 0; n < samples.size(); ++n) {
            REQUIRE(std::abs(all[n * width + entry] - expected[n]) < 1e-15);
            REQUIRE(std::abs(results[n][entry] - expected[n]) < allowed);
        }
    }
}

TEST_CASE("rounding does not build up in a long oblivious run") {
    // The step response of 1/s by Euler's method is (n + 1) dt.
    const Grid grid{200'000, 1};
    Stepper sum(modes([](Complex s) { return 1.0 / s; }, Method::named("bdf1"), grid, {.tolerance = 1e-13}));
    double last = 0;
    while (sum.steps_taken() <= grid.steps) last = sum.step(1);
    CHECK(std::abs(last - 1.000005) < 1e-12);
    CHECK(sum.result().warnings.at(0).cause == Warning::Cause::nonzero_start);
}

TEST_CASE("a restored stepper goes on with the same bits") {
    using Vector = std::vector<Complex>;
    const Modes compressed = modes(cole_cole, Method::ttr(4), {500, 1});
    for (const long pause : {0, 1, 40, 333}) {
        std::mt19937 random(pause);
        Stepper<Vector> first(compressed, {.correct_start = true}, 130);
        while (first.steps_taken() < pause) first.step(random_vector<Complex>(random, 130));
        Stepper<Vector> second = restored<Vector>(bytes_of(first));
        while (second.steps_taken() <= 500) {
            const Vector sample = random_vector<Complex>(random, 130);
            REQUIRE(std::ranges::equal(first.step(sample), second.step(sample)));
        }
        CHECK(bytes_of(first) == bytes_of(second));
    }
}

TEST_CASE("a state of format 1, put together as the manual describes it, is read and written") {
    std::string bytes = "TTRSTEP\n";
    const auto add = [&](std::initializer_list<std::uint64_t> words) {
        for (const std::uint64_t word : words) {
            for (unsigned shift = 0; shift < 64; shift += 8) bytes += static_cast<char>(word >> shift);
        }
    };
    const auto add_and_check = [&](std::initializer_list<double> numbers) {
        for (const double number : numbers) add({std::bit_cast<std::uint64_t>(number)});
        std::uint64_t hash = 14695981039346656037U;
        for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 1099511628211U;
        add({hash});
    };
    // The weights 2, 1, 5, 5, ... have met the samples 1, 10 and 100.
    add({1, 0, 0, 3, 9, 1, 2, 1});
    add_and_check({1, 0, 1, 100});
    add_and_check({2, 1, 0, 0, 5, 0, 215, 155, 100, 10, 11, 0});
    Stepper stepper = restored<double>(bytes);
    CHECK(bytes_of(stepper) == bytes);
    CHECK(stepper.step(1000) == 2155);
    CHECK(stepper.step(0) == 1555);
}

TEST_CASE("a saved state that is cut short or has any byte changed is refused") {
    Stepper stepper(Modes{{9, 1}, {2, 1}, {{-0.5, 0.25}}, {{1, -1}}});
    for (const double sample : {1, 2, 3}) stepper.step(sample);
    const std::string bytes = bytes_of(stepper);
    CHECK(restored<double>(bytes).step(4) == stepper.step(4));
    for (std::size_t k = 0; k < bytes.size(); ++k) {
        std::string changed = bytes;
        changed[k] ^= 0x10;
        CHECK_THROWS_AS(restored<double>(changed), InputError);
        CHECK_THROWS_AS(restored<double>(bytes.substr(0, k)), InputError);
    }
    CHECK_THROWS_AS(restored<Complex>(bytes), InputError);
    std::ostringstream broken;
    broken.setstate(std::ios::badbit);
    CHECK_THROWS_AS(stepper.save(broken), std::runtime_error);
    CHECK_THROWS_AS(bytes_of(Stepper(cole_cole, Method::ttr(4), {9, 1})), InputError);
}

TEST_CASE("a bad vector changes nothing, and a stepper may be fed its own result") {
    Stepper<std::vector<double>> stepper(Modes{{9, 1}, {2, 1}, {-1}, {1}}, {}, 2);
    const std::span<const double> first = stepper.step(std::vector{1.0, 3.0});
    CHECK_THROWS_AS(stepper.step(std::vector{1.0}), InputError);
    CHECK_THROWS_AS(stepper.step(std::vector{1.0, std::nan("")}), InputError);
    CHECK(std::ranges::equal(stepper.step(first), std::vector{5.0, 15.0}));
    CHECK_THROWS_AS(Stepper(Modes{{9, 1}, {1}, {-1}, {}}), InputError);
    CHECK_THROWS_AS(Stepper(Modes{{9, 1}, {1}}, {}, 2), InputError);
}

TEST_CASE("the values of a callable show a delay, a pole or a cut that the modes would miss") {
    const auto root = [](Complex s) { return 1.0 / std::sqrt(s); };
    const std::vector<Symbol> symbols{
        [](Complex s) { return std::exp(-s); },
        [&](Complex s) { return root(s) + 1e-8 * std::exp(-5.0 * s) / s; },
        [&](Complex s) { return root(s) + 1e-6 / (s * s + 25.0); },
        [&](Complex s) { return root(s) + 1e-6 / (s - 2.0); },
        [&](Complex s) { return root(s + Complex(0, 3)) * root(s - Complex(0, 3)); },
    };
    for (const Symbol& symbol : symbols) {
        const Modes found = modes(symbol, Method::ttr(4), {100'000, 10});
        CHECK_FALSE(found.is_trustworthy());
        CHECK_THROWS_AS(Stepper{found}, InputError);
    }
}

}  // namespace
}  // namespace ttr::cq
