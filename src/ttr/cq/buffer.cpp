#include "ttr/cq/buffer.hpp"

#include <cstdlib>
#include <new>

#include "ttr/memory.hpp"

namespace ttr::cq {

Buffer::Buffer(long size)
    : size_(static_cast<std::size_t>(size)),
      data_(static_cast<std::complex<double>*>(allocate_aligned(size_ * sizeof(std::complex<double>)))) {
    if (!data_) throw std::bad_alloc();
}

void Buffer::Free::operator()(std::complex<double>* data) const {
    std::free(data);
}

}  // namespace ttr::cq
