#pragma once

#include <complex>
#include <memory>
#include <span>

namespace ttr::cq {

/// Aligned for FFTW, and not initialised.
class Buffer {
public:
    explicit Buffer(long size);
    /// With its pages shared out for their first touch. Threads that meet at a fresh page would each clear one.
    Buffer(long size, int threads);

    /// The distance at which to keep several arrays of this size. A multiple of 4 keeps the alignment, and an odd one
    /// spreads them over the cache.
    static long pitch_for(long size) { return 4 * ((size + 3) / 4 | 1); }

    [[nodiscard]] std::span<std::complex<double>> values() const { return {data_.get(), size_}; }
    /// The same memory as twice as many doubles.
    [[nodiscard]] std::span<double> reals() const { return {reinterpret_cast<double*>(data_.get()), 2 * size_}; }
    std::complex<double>& operator[](long k) const { return data_.get()[k]; }

private:
    struct Free {
        void operator()(std::complex<double>* data) const;
    };

    std::size_t size_;
    std::unique_ptr<std::complex<double>, Free> data_;
};

}  // namespace ttr::cq
