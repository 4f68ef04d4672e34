// Our split transforms beside FFTW's whole ones on as many threads. run.py reads what this prints.
#include <fftw3.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "timing.hpp"
#include "ttr/cq/blocks.hpp"
#include "ttr/cq/fft.hpp"
#include "ttr/cq/real_fft.hpp"

namespace {

using namespace ttr::cq;

constexpr int threads = 2;
/// A default `apply` makes about so many transforms with each plan.
constexpr int runs = 2;

/// The seconds that it took to plan and to run, and the result.
struct Timed {
    double seconds;
    Buffer values;
};

/// Each run gets a fresh copy of the signal, which is not timed.
template <class Run>
double seconds_in_place(const std::vector<double>& signal, const Buffer& values, const Run& run) {
    double seconds = 0;
    for (int k = 0; k < runs; ++k) {
        std::ranges::copy(signal, values.reals().begin());
        seconds += seconds_for(run);
    }
    return seconds;
}

Timed by_fftw(const std::vector<double>& signal, bool is_real) {
    const int half = static_cast<int>(signal.size() / 2);
    Timed result{0, Buffer(half + (is_real ? 1 : 0))};
    double* const reals = result.values.reals().data();
    auto* const values = reinterpret_cast<fftw_complex*>(reals);
    fftw_plan plan = nullptr;
    result.seconds = seconds_for([&] {
        plan = is_real ? fftw_plan_dft_r2c_1d(2 * half, reals, values, FFTW_ESTIMATE)
                       : fftw_plan_dft_1d(half, values, values, FFTW_FORWARD, FFTW_ESTIMATE);
    });
    result.seconds += seconds_in_place(signal, result.values, [&] { fftw_execute(plan); });
    fftw_destroy_plan(plan);
    return result;
}

Timed split(const std::vector<double>& signal, bool is_real) {
    const long length = std::ssize(signal);
    Timed result{0, Buffer(length / 2)};
    if (is_real) {
        result.seconds = seconds_for([&] {
            const RealFft fft(length, 0, threads);
            for (int k = 0; k < runs; ++k) result.values = fft.spectrum(signal, 1, 1);
        });
        return result;
    }
    std::optional<Fft> fft;
    result.seconds = seconds_for([&] { fft.emplace(length / 2); });
    result.seconds += seconds_in_place(signal, result.values, [&] { (*fft)(result.values, threads); });
    return result;
}

double relative_distance(const Buffer& ours, const Buffer& theirs, long length, bool is_real) {
    std::vector<std::complex<double>> differences;
    if (is_real) {
        const RealFft fft(length, 0, 1);
        const Buffer arranged = fft.arranged(theirs);
        fft.for_each_frequency([&](long k) { differences.push_back(ours[k] - arranged[k]); });
    } else {
        for (long k = 0; k < length / 2; ++k) differences.push_back(ours[k] - theirs[k]);
    }
    return euclidean_norm(differences) / euclidean_norm(theirs.values());
}

}  // namespace

/// Prints our least seconds, FFTW's, and how far the two results are apart.
int main(int argc, char** argv) {
    const std::string kind = argc == 3 ? argv[1] : "";
    if (kind != "complex" && kind != "real") {
        fmt::print(stderr, "Give 'complex LENGTH' or 'real LENGTH'.\n");
        return 2;
    }
    if (fftw_init_threads() == 0) return 1;
    fftw_plan_with_nthreads(threads);
    const bool is_real = kind == "real";
    std::vector<double> signal(std::stol(argv[2]) * (is_real ? 1 : 2));
    for (std::size_t j = 0; j < signal.size(); ++j) signal[j] = std::sin(std::pow(static_cast<double>(j), 1.1));

    constexpr int repeats = 5;
    double our_seconds = std::numeric_limits<double>::infinity();
    double their_seconds = our_seconds;
    double distance = 0;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        fftw_forget_wisdom();
        const Timed ours = split(signal, is_real);
        const Timed theirs = by_fftw(signal, is_real);
        our_seconds = std::min(our_seconds, ours.seconds);
        their_seconds = std::min(their_seconds, theirs.seconds);
        distance = relative_distance(ours.values, theirs.values, std::ssize(signal), is_real);
    }
    fmt::print("{} {} {}\n", our_seconds, their_seconds, distance);
}
