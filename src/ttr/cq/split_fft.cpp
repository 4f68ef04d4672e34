#include "ttr/cq/split_fft.hpp"

#include <fftw3.h>

#include <array>
#include <bit>

#include "ttr/cq/powers.hpp"

namespace ttr::cq {
namespace {

fftw_complex* as_fftw(std::complex<double>* values) {
    return reinterpret_cast<fftw_complex*>(values);
}

/// From one array to another, which is FFTW's fastest kind.
FftwPlan plan_for(long length) {
    const Buffer in(length);
    const Buffer out(length);
    return keep_plan([&](unsigned flags) {
        return fftw_plan_dft_1d(static_cast<int>(length), as_fftw(&in[0]), as_fftw(&out[0]), FFTW_FORWARD, flags);
    });
}

}  // namespace

SplitFft::SplitFft(long rows, long columns)
    : rows_(rows),
      columns_(columns),
      column_plan_(plan_for(rows)),
      row_plan_(plan_for(columns)),
      fine_bits_(static_cast<int>(std::bit_width(static_cast<unsigned long>(rows * columns)) - 1) / 2) {
    const long length = rows * columns;
    for (long k = 0; k < length; k += 1L << fine_bits_) coarse_.push_back(half_turn(-2 * k, length));
    for (long k = 0; k < 1L << fine_bits_; ++k) {
        const Complex half = half_turn(-k, length);
        fine_.emplace_back(-2 * half.imag() * half.imag(), 2 * half.imag() * half.real());
    }
}

SplitFft::Strip::Strip(const SplitFft& split)
    : split_(split), pitch_(Buffer::pitch_for(split.rows_)), slots_((strip_width + 1) * pitch_) {}

void SplitFft::Strip::transform(long count) const {
    for (long k = 0; k < count; ++k) {
        fftw_execute_dft(split_.column_plan_.get(), as_fftw(&input(0, k)), as_fftw(&slots_[k * pitch_]));
    }
}

SplitFft::Complex SplitFft::root(long exponent) const {
    const Complex near = coarse_[exponent >> fine_bits_];
    return near + times(near, fine_[exponent & ((1L << fine_bits_) - 1)]);
}

void SplitFft::turn_row(long row, const Complex* in, Complex* out) const {
    static constexpr long run = 32;
    vectorised([this, row, in, out] {
        std::array<double, run> cosines;
        std::array<double, run> sines;
        for (long k = 0; k < std::min(run, columns_); ++k) {
            const Complex step = root(row * k);
            cosines[k] = step.real();
            sines[k] = step.imag();
        }
        for (long first = 0; first < columns_; first += run) {
            const Complex base = root(row * first);
            const long count = std::min(run, columns_ - first);
            for (long k = 0; k < count; ++k) out[first + k] = times(in[first + k], times(base, {cosines[k], sines[k]}));
        }
    });
}

void SplitFft::transform_row(Complex* in, Complex* out) const {
    fftw_execute_dft(row_plan_.get(), as_fftw(in), as_fftw(out));
}

}  // namespace ttr::cq
