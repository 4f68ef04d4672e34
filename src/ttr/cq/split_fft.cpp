#include "ttr/cq/split_fft.hpp"

#include <fftw3.h>

#include <cmath>

#include "ttr/cq/powers.hpp"
#include "ttr/parallel.hpp"

namespace ttr::cq {
namespace {

using Complex = std::complex<double>;

/// So many neighbouring columns are moved together, which uses whole cache lines.
constexpr long strip = 8;

/// The largest m whose square divides the length.
long square_part(long length) {
    auto m = static_cast<long>(std::sqrt(static_cast<double>(length)));
    while (length % (m * m) != 0) --m;
    return m;
}

/// From one array to another, which is FFTW's fastest kind.
FftwPlan plan_for(long length, int sign) {
    const Buffer in(length);
    const Buffer out(length);
    return keep_plan([&](unsigned flags) {
        return fftw_plan_dft_1d(static_cast<int>(length), reinterpret_cast<fftw_complex*>(&in[0]),
                                reinterpret_cast<fftw_complex*>(&out[0]), sign, flags);
    });
}

void run(const FftwPlan& plan, Complex* in, Complex* out) {
    fftw_execute_dft(plan.get(), reinterpret_cast<fftw_complex*>(in), reinterpret_cast<fftw_complex*>(out));
}

/// Calls body(begin, end) on one share of [0, count) for each thread.
template <class Body>
void in_shares(long count, int threads, const Body& body) {
    const long share = ((count - 1) / (strip * std::max(threads, 1)) + 1) * strip;
    parallel_for((count - 1) / share + 1, threads, [&](std::size_t index) {
        const long begin = static_cast<long>(index) * share;
        body(begin, std::min(begin + share, count));
    });
}

}  // namespace

bool SplitFft::suits(long length) {
    return length >= (1L << 18) && square_part(length) >= 64;
}

SplitFft::SplitFft(long length, int sign)
    : rows_(square_part(length)),
      columns_(length / rows_),
      column_plan_(plan_for(rows_, sign)),
      row_plan_(plan_for(columns_, sign)) {
    for (long k = 0; k < columns_; ++k) coarse_.push_back(half_turn(2 * k * sign, columns_));
    for (long k = 0; k < rows_; ++k) {
        const Complex half = half_turn(k * sign, length);
        fine_.emplace_back(-2 * half.imag() * half.imag(), 2 * half.imag() * half.real());
    }
}

Complex SplitFft::root(long exponent) const {
    const Complex near = coarse_[exponent / rows_];
    return near + times(near, fine_[exponent % rows_]);
}

void SplitFft::transform_columns(Complex* values, long begin, long end) const {
    // A multiple of 4 keeps FFTW's alignment, and an odd one spreads the columns over the cache.
    const long pitch = 4 * ((rows_ + 3) / 4 | 1);
    const Buffer slots((strip + 1) * pitch);
    for (long first = begin; first < end; first += strip) {
        const long width = std::min(strip, end - first);
        for (long row = 0; row < rows_; ++row) {
            for (long k = 0; k < width; ++k) slots[(k + 1) * pitch + row] = values[row * columns_ + first + k];
        }
        for (long k = 0; k < width; ++k) run(column_plan_, &slots[(k + 1) * pitch], &slots[k * pitch]);
        for (long row = 0; row < rows_; ++row) {
            for (long k = 0; k < width; ++k) values[row * columns_ + first + k] = slots[k * pitch + row];
        }
    }
}

void SplitFft::transform_rows(Complex* values, long begin, long end) const {
    constexpr long run_length = 32;
    const long squares = columns_ / rows_;
    const Buffer turned(columns_);
    const Buffer transformed(columns_);
    std::array<Complex, run_length> steps;
    for (long row = begin; row < end; ++row) {
        Complex* const entries = values + row * columns_;
        for (long k = 0; k < run_length; ++k) steps[k] = root(row * k);
        for (long first = 0; first < columns_; first += run_length) {
            vectorised([&steps, base = root(row * first), count = std::min(run_length, columns_ - first),
                        in = entries + first, out = &turned[first]] {
                for (long k = 0; k < count; ++k) out[k] = times(in[k], times(base, steps[k]));
            });
        }
        run(row_plan_, &turned[0], &transformed[0]);
        // Dealt out to r squares, each of which can then be transposed in place.
        for (long square = 0; square < squares; ++square) {
            for (long k = 0; k < rows_; ++k) entries[square * rows_ + k] = transformed[k * squares + square];
        }
    }
}

void SplitFft::transpose_strip(Complex* values, long first) const {
    const long last = std::min(first + strip, rows_);
    for (Complex* square = values; square < values + columns_; square += rows_) {
        for (long row = first + 1; row < rows_; ++row) {
            for (long k = first; k < std::min(last, row); ++k) {
                std::swap(square[row * columns_ + k], square[k * columns_ + row]);
            }
        }
    }
}

void SplitFft::operator()(Complex* values, int threads) const {
    in_shares(columns_, threads, [&](long begin, long end) { transform_columns(values, begin, end); });
    in_shares(rows_, threads, [&](long begin, long end) { transform_rows(values, begin, end); });
    parallel_for((rows_ - 1) / strip + 1, threads,
                 [&](std::size_t index) { transpose_strip(values, static_cast<long>(index) * strip); });
}

}  // namespace ttr::cq
