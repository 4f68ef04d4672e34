// The oblivious stepper on 10^4 unknowns, beside a plain copy of as many bytes as it holds.

#include "ttr/cq/stepper.hpp"

#include <fmt/format.h>
#include <sys/resource.h>

#include <cmath>
#include <cstring>

#include "timing.hpp"

namespace {

namespace cq = ttr::cq;

constexpr std::size_t width = 10'000;
constexpr double mib = 1 << 20;

struct Run {
    double seconds;
    std::size_t bytes;
};

Run run(long steps) {
    const cq::Modes modes =
        cq::modes([](cq::Complex s) { return 1.0 / std::sqrt(s); }, ttr::Method::ttr(4), {steps, 1});
    cq::Stepper<std::vector<double>> stepper(modes, {.correct_start = true}, width);
    const std::vector<double> ones(width, 1);
    const double seconds = seconds_for([&] {
        while (stepper.steps_taken() <= steps) stepper.step(ones);
    });
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print(
        "{:6} steps: head {}, {} modes, {:.1f} s, peak {:.1f} MiB for {:.0f} of history, error at t = 1 {:.0e}\n",
        steps, modes.head.size(), modes.rates.size(), seconds, static_cast<double>(usage.ru_maxrss) / 1024,
        static_cast<double>(steps * width * sizeof(double)) / mib,
        std::abs(stepper.result().real.back() - 1 / std::tgamma(1.5)));
    return {seconds, (modes.head.size() + 2 * modes.rates.size()) * width * sizeof(double)};
}

double seconds_to_copy(std::size_t bytes) {
    constexpr int rounds = 2000;
    std::vector<char> from(bytes, 1);
    std::vector<char> to(bytes);
    // The compiler cannot see through this pointer, and so leaves out no copy.
    void* (*volatile copy)(void*, const void*, std::size_t) = std::memcpy;
    return seconds_for([&] {
               for (int round = 0; round < rounds; ++round) copy(to.data(), from.data(), bytes);
           }) /
           rounds;
}

}  // namespace

int main() try {
    const Run shorter = run(10'000);
    const Run longer = run(100'000);
    const double step = longer.seconds / 100'001;
    const double copy = seconds_to_copy(longer.bytes);
    fmt::print("ten times the steps take {:.1f} times as long (target: 14)\n", longer.seconds / shorter.seconds);
    fmt::print("a step takes {:.2f} ms, and a copy of its {:.1f} MiB {:.2f} ms: {:.2f} times (target: 2)\n", 1e3 * step,
               static_cast<double>(longer.bytes) / mib, 1e3 * copy, step / copy);
} catch (const std::exception& error) {
    fmt::print("{}\n", error.what());
    return 1;
}
