#include "ttr/cq/buffer.hpp"

#include <cstdlib>
#include <new>

#include "ttr/memory.hpp"
#include "ttr/number/parallel.hpp"

namespace ttr::cq {

Buffer::Buffer(long size)
    : size_(static_cast<std::size_t>(size)),
      data_(static_cast<std::complex<double>*>(allocate_aligned(size_ * sizeof(std::complex<double>)))) {
    if (!data_) throw std::bad_alloc();
}

Buffer::Buffer(long size, int threads) : Buffer(size) {
    constexpr std::size_t per_page = huge_page / sizeof(std::complex<double>);
    parallel_for(size_ / per_page, threads, [this](std::size_t page) { data_.get()[page * per_page] = 0; });
}

void Buffer::Free::operator()(std::complex<double>* data) const {
    std::free(data);
}

}  // namespace ttr::cq
