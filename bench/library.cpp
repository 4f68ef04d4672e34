// The lines of the benchmark that are timed inside a process. run.py reads what this prints.
#include <fftw3.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <string>

#include "timing.hpp"
#include "ttr/cq/blocks.hpp"
#include "ttr/cq/cq.hpp"
#include "ttr/cq/fft.hpp"
#include "ttr/cq/filter.hpp"
#include "ttr/number/algebraic.hpp"
#include "ttr/theory/basis.hpp"

namespace {

using namespace ttr;

/// Prints the seconds taken, and then each coefficient's polynomial in y at y = 2.
void time_exact(int order) {
    std::vector<Algebraic> c;
    fmt::print("{}\n",
               seconds_for([&] { c = coefficients(order, Basis::c, NumberField::cosine(order + 1).generator()); }));
    for (const Algebraic& value : c) fmt::print("{}\n", value.polynomial()(Rational(2)).to_string());
}

/// A convolution with kept weights by FFTW's real transforms, which are planned as ours are.
class FftwConvolution {
public:
    explicit FftwConvolution(const std::vector<double>& weights)
        : length_(static_cast<int>(cq::Filter::padded_length(std::ssize(weights)))), buffer_(length_ / 2 + 1) {
        double* const reals = buffer_.reals().data();
        auto* const values = reinterpret_cast<fftw_complex*>(reals);
        forward_.reset(fftw_plan_dft_r2c_1d(length_, reals, values, FFTW_ESTIMATE), fftw_destroy_plan);
        backward_.reset(fftw_plan_dft_c2r_1d(length_, values, reals, FFTW_ESTIMATE), fftw_destroy_plan);
        transform(weights);
        spectrum_.assign(buffer_.values().begin(), buffer_.values().end());
    }

    /// Returns the seconds that the two transforms took, and nothing else.
    double run(const std::vector<double>& data) {
        const double forward = transform(data);
        for (long k = 0; k < std::ssize(spectrum_); ++k) buffer_[k] *= spectrum_[k] / static_cast<double>(length_);
        return forward + seconds_for([&] { fftw_execute(backward_.get()); });
    }

    [[nodiscard]] std::span<const double> result() const { return buffer_.reals(); }

private:
    double transform(const std::vector<double>& signal) {
        std::ranges::fill(buffer_.reals(), 0);
        std::ranges::copy(signal, buffer_.reals().begin());
        return seconds_for([&] { fftw_execute(forward_.get()); });
    }

    int length_;
    cq::Buffer buffer_;
    std::shared_ptr<fftw_plan_s> forward_;
    std::shared_ptr<fftw_plan_s> backward_;
    std::vector<cq::Complex> spectrum_;
};

/// Prints the least seconds of Plan::apply and of FFTW's transforms, and how far the two results are apart.
void time_kept_plan(long steps) {
    constexpr int repeats = 15;
    const cq::Grid grid{steps, 10};
    const cq::Symbol symbol([](cq::Complex s) { return std::pow(s, 0.3); });
    const Method method = Method::ttr(4);
    std::vector<double> data(steps + 1);
    for (long n = 0; n <= steps; ++n) data[n] = std::exp(-std::pow(grid.time(n) - 5, 2));

    const cq::Plan plan(symbol, method, grid);
    FftwConvolution peer(cq::weights(symbol, method, grid).real);
    cq::Result result;
    double ours = std::numeric_limits<double>::infinity();
    double theirs = ours;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        ours = std::min(ours, seconds_for([&] { result = plan.apply(data); }));
        theirs = std::min(theirs, peer.run(data));
    }
    for (long n = 0; n <= steps; ++n) result.real.at(n) -= peer.result()[n];
    fmt::print("{} {} {}\n", ours, theirs, cq::largest(result.real));
}

}  // namespace

int main(int argc, char** argv) {
    const std::string line = argc == 3 ? argv[1] : "";
    if (line != "exact" && line != "plan") {
        fmt::print(stderr, "Give 'exact J' or 'plan N'.\n");
        return 2;
    }
    if (line == "exact") time_exact(std::stoi(argv[2]));
    if (line == "plan") time_kept_plan(std::stol(argv[2]));
}
