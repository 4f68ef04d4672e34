// A program that uses FFTW for itself, beside the library.
#include <doctest/doctest.h>
#include <fftw3.h>

#include <atomic>
#include <cstdlib>
#include <memory>
#include <sstream>
#include <string>
#include <thread>
#include <vector>

#include "ttr/cq/cq.hpp"

namespace {

namespace cq = ttr::cq;

cq::Symbol integral() {
    return {[](cq::Complex s) { return 1.0 / s; }, true};
}

/// The results for several lengths, one after the other.
std::vector<double> convolutions() {
    std::vector<double> all;
    for (const long steps : {63, 119, 359, 511, 4095}) {
        std::vector<double> data(steps + 1);
        for (long n = 0; n <= steps; ++n) data[n] = static_cast<double>(n % 7);
        const cq::Result result = cq::apply(integral(), ttr::Method::named("bdf2"), {steps, 1}, data);
        all.insert(all.end(), result.real.begin(), result.real.end());
    }
    return all;
}

long without_small_factors(long number) {
    for (long factor = 2; factor < 32; ++factor) {
        while (number % factor == 0) number /= factor;
    }
    return number;
}

/// Most of this time goes to planning. The lengths have no large prime factor, whose tables FFTW would share with a
/// host.
std::vector<double> last_weights() {
    const ttr::Method method = ttr::Method::named("bdf2");
    std::vector<double> all;
    for (long length = 64; length < 1000; ++length) {
        if (without_small_factors(length) > 1) continue;
        all.push_back(cq::weights(integral(), method, {length - 1, 1}, {.contour = cq::Contour::textbook}).real.back());
    }
    return all;
}

/// Makes and destroys a plan of the kind that the library makes too. False if there is none.
bool can_plan(int length, unsigned flags) {
    const std::unique_ptr<fftw_complex, decltype(&fftw_free)> data(fftw_alloc_complex(length), fftw_free);
    fftw_plan plan = fftw_plan_dft_1d(length, data.get(), data.get(), FFTW_FORWARD, flags);
    fftw_destroy_plan(plan);
    return plan != nullptr;
}

std::string wisdom() {
    const std::unique_ptr<char, decltype(&fftw_free)> text(fftw_export_wisdom_to_string(), std::free);
    return text.get();
}

void check_beside_a_thread_that_plans() {
    std::atomic<bool> is_done = false;
    std::atomic<int> failures = 0;
    std::thread host([&] {
        for (int round = 0; !is_done; ++round) failures += can_plan(64 + round % 1000, FFTW_ESTIMATE) ? 0 : 1;
    });
    const std::vector<double> beside = last_weights();
    is_done = true;
    host.join();
    CHECK(failures == 0);
    CHECK(beside == last_weights());
}

TEST_CASE("a host may plan on another thread") {
    check_beside_a_thread_that_plans();
}

TEST_CASE("a host's wisdom changes no bit and is kept") {
    const std::vector<double> alone = convolutions();
    fftw_forget_wisdom();
    const std::vector lengths{64, 120, 360, 512};
    for (const int length : lengths) REQUIRE(can_plan(length, FFTW_MEASURE));
    std::istringstream before(wisdom());

    CHECK(convolutions() == alone);
    const std::string after = wisdom();
    for (std::string line; std::getline(before, line);) CHECK(after.find(line) != std::string::npos);
    for (const int length : lengths) CHECK(can_plan(length, FFTW_MEASURE | FFTW_WISDOM_ONLY));
}

TEST_CASE("a host's number of threads changes no bit and is kept") {
    fftw_cleanup();  // Threads must be set up before there is a planner.
    REQUIRE(fftw_init_threads() != 0);
    const std::vector<double> alone = convolutions();
    fftw_make_planner_thread_safe();
    fftw_plan_with_nthreads(3);
    CHECK(convolutions() == alone);
    check_beside_a_thread_that_plans();
    CHECK(fftw_planner_nthreads() == 3);
}

}  // namespace
