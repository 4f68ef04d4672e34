#pragma once

#include <complex>
#include <memory>
#include <span>

#include "ttr/cq/planner.hpp"

namespace ttr::cq {

/// Aligned for FFTW, and not initialised.
class Buffer {
public:
    explicit Buffer(long size);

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

class SplitFft;

/// An unnormalised transform in place. It may be made, and run, on several threads at once.
class Fft {
public:
    enum class Kind {
        forward,    ///< with e^(-2 pi i jk/length)
        from_real,  ///< forward, from `length` reals to length/2 + 1 values
        to_real,    ///< the reverse of that
    };

    Fft(Kind kind, long length);

    /// A buffer of the size that this transform needs.
    [[nodiscard]] Buffer buffer() const;
    /// The result does not depend on the threads.
    void operator()(const Buffer& buffer, int threads = 1) const;

private:
    void transform_complex(const Buffer& buffer, int threads) const;
    /// As a complex one: with our flags, FFTW has no plan for a long real transform of odd length.
    void transform_odd_real(const Buffer& buffer, int threads) const;

    Kind kind_;
    long length_;
    /// One of the two is null.
    FftwPlan plan_;
    std::shared_ptr<const SplitFft> split_;
};

/// The smallest even length of at least this size with no prime factor above 5.
long fast_length(long least);

}  // namespace ttr::cq
