#include "ttr/cq/fft.hpp"

#include <doctest/doctest.h>
#include <fftw3.h>

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

#include "ttr/cq/blocks.hpp"
#include "ttr/cq/cq.hpp"
#include "ttr/cq/real_fft.hpp"

using namespace ttr;
using cq::Complex;

namespace {

std::vector<double> random_reals(long count) {
    std::mt19937_64 random(count);
    std::uniform_real_distribution<double> part(-1, 1);
    std::vector<double> values(count);
    for (double& value : values) value = part(random);
    return values;
}

void transform_by_fftw(std::span<Complex> values) {
    auto* const data = reinterpret_cast<fftw_complex*>(values.data());
    const int length = static_cast<int>(values.size());
    fftw_execute(
        cq::keep_plan([&](unsigned flags) { return fftw_plan_dft_1d(length, data, data, FFTW_FORWARD, flags); }).get());
}

}  // namespace

TEST_CASE("a split transform equals FFTW's whole one, and threads change no bit") {
    // Squares, rectangles, odd sides, and sides that end inside a strip or a tile.
    for (const int length : {256 * 256, 6 * 128 * 128, 30 * 70 * 70, 15 * 75 * 75, 17 * 67 * 67}) {
        const cq::Fft fft(length);
        REQUIRE(fft.is_split());
        const cq::Buffer expected = fft.buffer();
        const cq::Buffer alone = fft.buffer();
        const cq::Buffer shared = fft.buffer();
        const std::vector<double> parts = random_reals(2L * length);
        for (const cq::Buffer* buffer : {&expected, &alone, &shared}) std::ranges::copy(parts, buffer->reals().begin());
        transform_by_fftw(expected.values());
        fft(alone, 1);
        fft(shared, 3);
        INFO(length, " points");
        CHECK(std::ranges::equal(alone.values(), shared.values()));
        for (int k = 0; k < length; ++k) alone[k] -= expected[k];
        CHECK(cq::euclidean_norm(alone.values()) < 1e-15 * cq::euclidean_norm(expected.values()));
    }
}

TEST_CASE("a real transform of any length equals FFTW's complex one and is undone, and threads change no bit") {
    std::vector<long> lengths{1009, 2L * 1009, 3L * 1009, 33L * 35, 256L * 256, 255L * 259, 270L * 321};
    for (long length = 1; length <= 70; ++length) lengths.push_back(length);
    for (const long length : lengths) {
        INFO(length, " points");
        const double decay = 0.5 / static_cast<double>(length);
        const cq::RealFft fft(length, decay, 1);
        const cq::RealFft threaded(length, decay, 3);
        const std::vector<double> values = random_reals(length - length / 3);
        const cq::Buffer whole(length);
        std::ranges::fill(whole.values(), 0);
        for (long j = 0; j < std::ssize(values); ++j)
            whole[j] = 4 * values[j] * std::exp(-decay * static_cast<double>(j));
        whole[0] /= 2;
        transform_by_fftw(whole.values());

        const cq::Buffer expected = fft.arranged(whole);
        const cq::Buffer alone = fft.spectrum(values, 4, 0.5);
        const cq::Buffer shared = threaded.spectrum(values, 4, 0.5);
        std::vector<Complex> sizes;
        std::vector<Complex> errors;
        long differing = 0;
        fft.for_each_frequency([&](long k) {
            sizes.push_back(expected[k]);
            errors.push_back(alone[k] - expected[k]);
            differing += alone[k] == shared[k] ? 0 : 1;
            alone[k] = shared[k] = std::conj(alone[k]);
        });
        CHECK(differing == 0);
        CHECK(2 * std::ssize(errors) > length);
        CHECK(cq::euclidean_norm(errors) < 1e-15 * cq::euclidean_norm(sizes));

        std::vector<double> restored = fft.values(alone, std::ssize(values), -2);
        CHECK(std::ranges::equal(restored, threaded.values(shared, std::ssize(values), -2)));
        restored[0] *= 2;
        for (long j = 0; j < std::ssize(values); ++j) restored[j] -= values[j];
        CHECK(cq::largest(restored) < 4e-15);
    }
}

TEST_CASE("a convolution that is long enough for split transforms equals its recurrence") {
    const cq::Grid grid{(1 << 19) - 1, 4};
    REQUIRE(cq::Fft(grid.steps + 1).is_split());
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
