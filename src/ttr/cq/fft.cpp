#include "ttr/cq/fft.hpp"

#include <fftw3.h>
#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <mutex>
#include <new>

namespace ttr::cq {
namespace {

/// FFTW's planner is not thread-safe.
std::mutex planner;

fftw_complex* as_fftw(const Buffer& buffer) {
    return reinterpret_cast<fftw_complex*>(buffer.values().data());
}

}  // namespace

Buffer::Buffer(long size) : size_(static_cast<std::size_t>(size)) {
    // Large transforms spend much of their time on page faults and TLB misses unless they get huge pages.
    constexpr std::size_t huge_page = std::size_t{1} << 21;
    constexpr std::size_t cache_line = 64;
    const std::size_t bytes = size_ * sizeof(std::complex<double>);
    const std::size_t alignment = bytes >= huge_page ? huge_page : cache_line;
    const std::size_t rounded = (bytes + alignment - 1) / alignment * alignment;
    data_.reset(static_cast<std::complex<double>*>(std::aligned_alloc(alignment, rounded)));
    if (!data_) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
    if (alignment == huge_page) madvise(data_.get(), bytes, MADV_HUGEPAGE);
#endif
}

void Buffer::Free::operator()(std::complex<double>* data) const {
    std::free(data);
}

Fft::Fft(Kind kind, long length) : kind_(kind), length_(length) {
    // FFTW_ESTIMATE leaves the sample untouched, and picks the same algorithm on every run.
    const Buffer sample = buffer();
    const int n = static_cast<int>(length);
    std::unique_lock lock(planner);
    fftw_plan plan = nullptr;
    if (kind == Kind::forward)
        plan = fftw_plan_dft_1d(n, as_fftw(sample), as_fftw(sample), FFTW_FORWARD, FFTW_ESTIMATE);
    if (kind == Kind::from_real) plan = fftw_plan_dft_r2c_1d(n, sample.reals().data(), as_fftw(sample), FFTW_ESTIMATE);
    if (kind == Kind::to_real) plan = fftw_plan_dft_c2r_1d(n, as_fftw(sample), sample.reals().data(), FFTW_ESTIMATE);
    lock.unlock();
    if (plan == nullptr) throw std::bad_alloc();
    plan_.reset(plan, [](fftw_plan finished) {
        const std::scoped_lock guard(planner);
        fftw_destroy_plan(finished);
    });
}

Buffer Fft::buffer() const {
    return Buffer(kind_ == Kind::forward ? length_ : length_ / 2 + 1);
}

void Fft::operator()(const Buffer& buffer) const {
    if (kind_ == Kind::forward) fftw_execute_dft(plan_.get(), as_fftw(buffer), as_fftw(buffer));
    if (kind_ == Kind::from_real) fftw_execute_dft_r2c(plan_.get(), buffer.reals().data(), as_fftw(buffer));
    if (kind_ == Kind::to_real) fftw_execute_dft_c2r(plan_.get(), as_fftw(buffer), buffer.reals().data());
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
