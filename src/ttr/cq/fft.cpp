#include "ttr/cq/fft.hpp"

#include <fftw3.h>

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <new>

#include "ttr/cq/powers.hpp"
#include "ttr/cq/split_fft.hpp"
#include "ttr/memory.hpp"

namespace ttr::cq {
namespace {

fftw_complex* as_fftw(const Buffer& buffer) {
    return reinterpret_cast<fftw_complex*>(buffer.values().data());
}

/// Between the transform of 2*half reals and that of the same numbers read in pairs as complex ones. FFTW has this
/// step too, but takes longer to plan it than to run it several times. The sign is that of the transform.
void exchange_mirror_pairs(const Buffer& values, long half, long sign) {
    const double scale = sign < 0 ? 0.5 : 1;
    const std::complex<double> quarter_turn(0, static_cast<double>(sign) * scale);
    Powers(0, sign, half).for_each(1, half / 2 + 1, [&](long k, std::complex<double> twiddle) {
        const std::complex<double> mirror = std::conj(values[half - k]);
        const std::complex<double> even = scale * (values[k] + mirror);
        const std::complex<double> odd = times(times(quarter_turn, twiddle), values[k] - mirror);
        values[k] = even + odd;
        values[half - k] = std::conj(even - odd);
    });
}

}  // namespace

Buffer::Buffer(long size)
    : size_(static_cast<std::size_t>(size)),
      data_(static_cast<std::complex<double>*>(allocate_aligned(size_ * sizeof(std::complex<double>)))) {
    if (!data_) throw std::bad_alloc();
}

void Buffer::Free::operator()(std::complex<double>* data) const {
    std::free(data);
}

Fft::Fft(Kind kind, long length) : kind_(kind), length_(length) {
    const bool is_odd_real = kind != Kind::forward && length % 2 == 1;
    const int n = static_cast<int>(kind == Kind::forward || is_odd_real ? length : length / 2);
    const int sign = kind == Kind::to_real ? FFTW_BACKWARD : FFTW_FORWARD;
    if (SplitFft::suits(n)) {
        split_ = std::make_shared<const SplitFft>(n, sign);
        return;
    }
    const Buffer sample(n);
    fftw_complex* data = as_fftw(sample);
    plan_ = keep_plan([&](unsigned flags) { return fftw_plan_dft_1d(n, data, data, sign, flags); });
}

void Fft::transform_complex(const Buffer& buffer, int threads) const {
    if (split_) return (*split_)(buffer.values().data(), threads);
    fftw_execute_dft(plan_.get(), as_fftw(buffer), as_fftw(buffer));
}

void Fft::transform_odd_real(const Buffer& buffer, int threads) const {
    const Buffer whole(length_);
    for (long k = 0; k < length_; ++k) {
        whole[k] = kind_ == Kind::from_real ? buffer.reals()[k]
                   : 2 * k < length_        ? buffer[k]
                                            : std::conj(buffer[length_ - k]);
    }
    transform_complex(whole, threads);
    if (kind_ == Kind::from_real) {
        std::copy_n(whole.values().begin(), buffer.values().size(), buffer.values().begin());
    } else {
        for (long k = 0; k < length_; ++k) buffer.reals()[k] = whole[k].real();
    }
}

Buffer Fft::buffer() const {
    return Buffer(kind_ == Kind::forward ? length_ : length_ / 2 + 1);
}

void Fft::operator()(const Buffer& buffer, int threads) const {
    const long half = length_ / 2;
    if (kind_ == Kind::forward) {
        transform_complex(buffer, threads);
    } else if (length_ % 2 == 1) {
        transform_odd_real(buffer, threads);
    } else if (kind_ == Kind::from_real) {
        transform_complex(buffer, threads);
        exchange_mirror_pairs(buffer, half, -1);
        buffer[half] = buffer[0].real() - buffer[0].imag();
        buffer[0] = buffer[0].real() + buffer[0].imag();
    } else {
        buffer[0] = {buffer[0].real() + buffer[half].real(), buffer[0].real() - buffer[half].real()};
        exchange_mirror_pairs(buffer, half, 1);
        transform_complex(buffer, threads);
    }
}

long fast_length(long least) {
    long best = std::numeric_limits<long>::max();
    for (long fives = 1; fives <= least; fives *= 5) {
        for (long odd = fives; odd <= least; odd *= 3) {
            long length = 2 * odd;
            while (length < least) length *= 2;
            best = std::min(best, length);
        }
    }
    return best;
}

}  // namespace ttr::cq
