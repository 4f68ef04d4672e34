#pragma once

#include <algorithm>
#include <vector>

#include "ttr/cq/buffer.hpp"
#include "ttr/cq/planner.hpp"
#include "ttr/number/parallel.hpp"

namespace ttr::cq {

/// Asks for the same columns a few rows further down, if there are so many below. The processor does not foresee that.
/// GCC takes such a function for one without effect, and drops the call unless it is inlined first.
template <class Value>
[[gnu::always_inline]] inline void prefetch_below(const Value* entries, long width, long pitch, long rows_below) {
    constexpr long ahead = 4;
    constexpr long per_line = 64 / sizeof(Value);
    if (rows_below < ahead) return;
    for (long k = 0; k < width; k += per_line) __builtin_prefetch(entries + ahead * pitch + k);
}

/// The steps of a long transform as short ones, which fit the cache, share threads and are quickly planned.
/// The values are a matrix, row after row. Its columns are transformed, each entry is turned by a root of unity, and
/// its rows are transformed. Then row r has the frequencies r, r + rows, r + 2 rows and so on.
/// The same steps in reverse order lead from that arrangement to the natural one.
class SplitFft {
public:
    using Complex = std::complex<double>;

    /// So many neighbouring columns are moved together, which uses whole cache lines.
    static constexpr long strip_width = 16;

    SplitFft(long rows, long columns);

    [[nodiscard]] long rows() const { return rows_; }
    [[nodiscard]] long columns() const { return columns_; }

    /// Copies of a few columns, each in one piece. A thread needs its own.
    class Strip {
    public:
        explicit Strip(const SplitFft& split);

        [[nodiscard]] Complex& input(long row, long column) const { return slots_[(column + 1) * pitch_ + row]; }
        /// Of the first columns. It overwrites the input.
        void transform(long count) const;
        [[nodiscard]] Complex output(long row, long column) const { return slots_[column * pitch_ + row]; }

    private:
        const SplitFft& split_;
        long pitch_;
        Buffer slots_;
    };

    /// Each goes from one row's entries to another array. A transform needs both aligned as a Buffer is.
    void turn_row(long row, const Complex* in, Complex* out) const;
    void transform_row(Complex* in, Complex* out) const;

    /// Calls body(begin, end) on shares of [0, count), each of which begins at a multiple of `unit`. There are a few
    /// for each thread, so that one that is held up delays the others little.
    template <class Body>
    void in_shares(long count, long unit, int threads, const Body& body) const {
        const long shares = rows_ * columns_ < least_shared || threads <= 1 ? 1 : 4L * threads;
        const long share = ((count - 1) / (unit * shares) + 1) * unit;
        parallel_for((count - 1) / share + 1, threads, [&](std::size_t index) {
            const long begin = static_cast<long>(index) * share;
            body(begin, std::min(begin + share, count));
        });
    }

private:
    /// A shorter transform is done before a thread has started.
    static constexpr long least_shared = 1L << 16;

    /// e^(-2 pi i exponent/length), for an exponent in [0, length).
    [[nodiscard]] Complex root(long exponent) const;

    long rows_;
    long columns_;
    FftwPlan column_plan_;
    FftwPlan row_plan_;
    int fine_bits_;
    /// The roots of the multiples of 2^fine_bits, and those of the exponents below that less 1.
    std::vector<Complex> coarse_;
    std::vector<Complex> fine_;
};

}  // namespace ttr::cq
