#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cmath>
#include <random>

#include "ttr/error.hpp"
#include "ttr/io/data_file.hpp"

namespace ttr::io {
namespace {

/// The times of a grid in this format, without the row `missing`.
std::string grid(const std::string& format, double end, int steps, int missing = -1) {
    std::string text = "t,g\n";
    for (int n = 0; n <= steps; ++n) {
        if (n != missing) text += fmt::format(fmt::runtime(format), n * end / steps) + ",1\n";
    }
    return text;
}

std::string refusal(const std::string& text) {
    try {
        parse_data_file("f", text);
    } catch (const InputError& error) {
        return error.what();
    }
    return "it was read";
}

TEST_CASE("rounded times give back a round end time, step or rate exactly") {
    CHECK(parse_data_file("f", grid("{:.3f}", 1, 30)).end == 1.0);
    CHECK(parse_data_file("f", grid("{:.2f}", 1, 3)).end == 1.0);
    CHECK(parse_data_file("f", grid("{:.3g}", 2, 64)).end == 2.0);
    CHECK(parse_data_file("f", grid("{:.3f}", 0.9625, 77)).end == 0.9625);
    CHECK(parse_data_file("f", grid("{:.4f}", 100.0 / 60, 100)).end == 100.0 / 60);
    CHECK(parse_data_file("f", grid("{:.3e}", 5e-9, 70)).end == 5e-9);
}

TEST_CASE("the true end time is within the stated uncertainty, and that is within the rounding") {
    std::mt19937_64 random(1);
    for (int trial = 0; trial < 300; ++trial) {
        const double end = std::uniform_real_distribution(1.0, 9.9)(random);
        const int steps = std::uniform_int_distribution(1, 200)(random);
        for (const std::string format : {"{:.3f}", "{:.4g}", "{:.3e}"}) {
            CAPTURE(end);
            CAPTURE(steps);
            const DataFile file = parse_data_file("f", grid(format, end, steps));
            CHECK(std::abs(file.end.value_or(0) - end) <= file.end_uncertainty);
            // The format g drops trailing zeros, and with them the evidence of its precision.
            if (format != "{:.4g}") CHECK(file.end_uncertainty <= 1.001e-3);
        }
    }
}

TEST_CASE("times made by repeated addition, or in single precision, are even") {
    std::string added;
    std::string single;
    double time = 0;
    for (int n = 0; n <= 10'000; ++n, time += 0.1) {
        added += fmt::format("{} 1\n", time);
        single += fmt::format("{:.18e} 1\n", static_cast<double>(static_cast<float>(n) * 0.1F));
    }
    CHECK(parse_data_file("f", added).end.value_or(0) == doctest::Approx(1000).epsilon(1e-12));
    CHECK(parse_data_file("f", single).end == 1000.0);
}

TEST_CASE("times summed in single precision are even, unless a row is missing or a time is wrong") {
    for (const double step : {0.002, 0.1, 1.0 / 300, 2.5e-9}) {
        for (const std::string format : {"{}", "{:.18e}", "{:.6e}"}) {
            const auto summed = [&](int missing, int late) {
                std::string text = "t,g\n";
                float time = 0;
                for (int n = 0; n <= 4800; ++n, time += static_cast<float>(step)) {
                    const float written = n == late ? time + static_cast<float>(step / 20) : time;
                    if (n != missing) text += fmt::format(fmt::runtime(format), written) + ",1\n";
                }
                return text;
            };
            CAPTURE(step);
            CAPTURE(format);
            const DataFile file = parse_data_file("f", summed(-1, -1), {.has_time_scale = true});
            CHECK(file.end.value_or(0) / step == doctest::Approx(4800).epsilon(1e-14));
            REQUIRE(file.notes.size() == 1);
            CHECK(file.notes[0].find("single precision") != std::string::npos);
            CHECK(refusal(summed(4000, -1)).starts_with("f, line 4002: the times are not even"));
            CHECK(refusal(summed(-1, 4000)).starts_with("f, line 4002: the times are not even"));
        }
    }
}

TEST_CASE("a missing row is found at its line, however coarse the times") {
    for (const std::string format : {"{}", "{:.2f}", "{:.3g}"}) {
        for (const int steps : {3, 5, 10, 30}) {
            for (int missing = 1; missing < steps; ++missing) {
                const std::string message = refusal(grid(format, 1, steps, missing));
                CHECK_MESSAGE(message.starts_with(fmt::format("f, line {}: the times are not even", missing + 2)),
                              message);
            }
        }
    }
    CHECK(refusal("0 1\n0.1 1\n0.2 1\n0.4 1\n0.5 1\n").starts_with("f, line 4"));
}

TEST_CASE("a wrong, repeated or falling time is found at its line") {
    CHECK(refusal("0 1\n0.1 1\n0.2 1\n0.31 1\n0.4 1\n0.5 1\n").starts_with("f, line 4: the times are not even"));
    CHECK(refusal("0 1\n0.1 1\n0.1 1\n0.2 1\n").starts_with("f, line 3: the times do not rise"));
    CHECK(refusal("1 1\n0.5 1\n0 1\n").starts_with("f, line 2: the times do not rise"));
    CHECK(refusal("t g\n-1e308 1\n1e308 1\n").starts_with("f, line 3"));
}

TEST_CASE("times that start late are shifted only if the user gives the time scale") {
    const std::string text = "t,g\n5.5,1\n6,2\n6.5,3\n";
    CHECK(refusal(text).find("line 2: the times start at 5.5, not at 0") != std::string::npos);
    const DataFile file = parse_data_file("f", text, {.has_time_scale = true});
    CHECK(file.end == 1.0);
    CHECK(file.notes.size() == 1);
}

}  // namespace
}  // namespace ttr::io
