#include <doctest/doctest.h>
#include <fftw3.h>

#include <random>

#include "ttr/cq/blocks.hpp"
#include "ttr/cq/cq.hpp"
#include "ttr/cq/split_fft.hpp"

using namespace ttr;
using cq::Complex;

TEST_CASE("a split transform equals FFTW's whole one, and threads change no bit") {
    std::mt19937_64 random(6);
    std::uniform_real_distribution<double> part(-1, 1);
    // Squares, rectangles, odd sides, and sides that end inside a strip.
    for (const int length : {64 * 64, 2 * 128 * 128, 30 * 70 * 70, 3 * 75 * 75, 13 * 67 * 67}) {
        for (const int sign : {FFTW_FORWARD, FFTW_BACKWARD}) {
            std::vector<Complex> expected(length);
            for (Complex& value : expected) value = {part(random), part(random)};
            std::vector<Complex> alone = expected;
            std::vector<Complex> shared = expected;
            auto* const data = reinterpret_cast<fftw_complex*>(expected.data());
            fftw_execute(
                cq::keep_plan([&](unsigned flags) { return fftw_plan_dft_1d(length, data, data, sign, flags); }).get());

            const cq::SplitFft fft(length, sign);
            fft(alone.data(), 1);
            fft(shared.data(), 3);
            INFO(length, " points, sign ", sign);
            CHECK(std::ranges::equal(alone, shared));
            for (int k = 0; k < length; ++k) alone[k] -= expected[k];
            CHECK(cq::euclidean_norm(alone) < 1e-15 * cq::euclidean_norm(expected));
        }
    }
}

TEST_CASE("a convolution that is long enough for split transforms equals its recurrence") {
    const cq::Grid grid{(1 << 19) - 1, 4};
    REQUIRE(cq::SplitFft::suits((grid.steps + 1) / 2));
    const double dt = grid.time(1);
    std::vector<double> data(grid.steps + 1);
    for (long n = 0; n <= grid.steps; ++n) data[n] = std::sin(grid.time(n));
    for (const cq::Contour contour : {cq::Contour::accurate, cq::Contour::textbook}) {
        const cq::Result result = cq::apply([](Complex s) { return 1.0 / (s + 1.0); }, Method::named("bdf1"), grid,
                                            data, {.contour = contour, .threads = 2});
        CHECK(result.is_trustworthy());
        // Compensated, since the rounding errors of so many steps would add up.
        double u = 0;
        double lost = 0;
        double error = 0;
        for (long n = 0; n <= grid.steps; ++n) {
            const double change = dt * (data[n] - u) / (1 + dt) + lost;
            lost = change - ((u + change) - u);
            u += change;
            error = std::max(error, std::abs(result.real[n] - u));
        }
        CHECK(error < (contour == cq::Contour::accurate ? 1e-12 : 1e-7));
    }
}
