#pragma once

#include <optional>
#include <vector>

#include "ttr/cq/fft.hpp"
#include "ttr/cq/real_fft.hpp"

namespace ttr::cq {

/// Complex numbers in two parts. The second is empty if they are real.
struct Signal {
    std::span<const double> real;
    std::span<const double> imag;
};

struct OwnedSignal {
    std::vector<double> real;
    std::vector<double> imag;
};

/// A cyclic convolution, by real transforms, with weights whose spectrum it keeps.
class Filter {
public:
    /// Weights and data are multiplied by e^(-decay j) before they are transformed, and the result is divided by it.
    Filter(Signal weights, long length, double decay = 0, int threads = 1);
    /// From the conjugate of the spectrum that RealFft(length, decay) gives for real weights of about this size.
    Filter(Buffer conjugate, double size, long length, double decay, int threads);

    /// A length at which two signals of this size give their plain convolution, up to that size.
    static long padded_length(long size) { return fast_length(2 * size - 1); }

    /// As many values as there are data. The first sample counts with the given factor.
    [[nodiscard]] OwnedSignal operator()(Signal data, double first_factor = 1) const;
    /// The same for data whose largest size is known.
    [[nodiscard]] OwnedSignal operator()(Signal data, double first_factor, double size) const;

private:
    /// Scaled by a power of two, so that sums and products stay in range.
    struct Spectrum {
        Buffer real;
        std::optional<Buffer> imag;
        double factor;
    };

    [[nodiscard]] Spectrum transform(Signal signal, double factor, double first_factor) const;

    RealFft fft_;
    Spectrum weights_;
};

}  // namespace ttr::cq
