#pragma once

#include <memory>

#include "ttr/cq/buffer.hpp"
#include "ttr/cq/planner.hpp"

namespace ttr::cq {

class SplitFft;

/// An unnormalised transform in place, with e^(-2 pi i jk/length).
/// It may be made, and run, on several threads at once.
class Fft {
public:
    explicit Fft(long length);

    /// A buffer of the size that this transform needs.
    [[nodiscard]] Buffer buffer() const { return Buffer(length_); }
    /// The result does not depend on the threads.
    void operator()(const Buffer& buffer, int threads = 1) const;

    /// Only a length that is large enough to gain, and has a large square factor.
    [[nodiscard]] bool is_split() const { return split_ != nullptr; }

private:
    long length_;
    /// One of the two is null.
    FftwPlan plan_;
    std::shared_ptr<const SplitFft> split_;
};

/// The smallest even length of at least this size with no prime factor above 5.
long fast_length(long least);

}  // namespace ttr::cq
