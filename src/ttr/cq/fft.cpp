#include "ttr/cq/fft.hpp"

#include <fftw3.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "ttr/cq/split_fft.hpp"

namespace ttr::cq {
namespace {

using Complex = std::complex<double>;

fftw_complex* as_fftw(const Buffer& buffer) {
    return reinterpret_cast<fftw_complex*>(buffer.values().data());
}

/// Its square divides the length, so the matrix is a row of squares, each of which can be transposed in place.
long rows_for(long length) {
    auto rows = static_cast<long>(std::sqrt(static_cast<double>(length)));
    while (length % (rows * rows) != 0) --rows;
    return rows;
}

void transform_columns(const SplitFft& split, Complex* values, long begin, long end) {
    const SplitFft::Strip strip(split);
    const long rows = split.rows();
    const long columns = split.columns();
    for (long first = begin; first < end; first += SplitFft::strip_width) {
        const long width = std::min(SplitFft::strip_width, end - first);
        for (long row = 0; row < rows; ++row) {
            prefetch_below(values + row * columns + first, width, columns, rows - 1 - row);
            for (long k = 0; k < width; ++k) strip.input(row, k) = values[row * columns + first + k];
        }
        strip.transform(width);
        for (long row = 0; row < rows; ++row) {
            prefetch_below(values + row * columns + first, width, columns, rows - 1 - row);
            for (long k = 0; k < width; ++k) values[row * columns + first + k] = strip.output(row, k);
        }
    }
}

/// It deals each row out to the squares.
void transform_rows(const SplitFft& split, Complex* values, long begin, long end) {
    const long side = split.rows();
    const long squares = split.columns() / side;
    const Buffer turned(split.columns());
    const Buffer transformed(split.columns());
    for (long row = begin; row < end; ++row) {
        Complex* const entries = values + row * split.columns();
        split.turn_row(row, entries, &turned[0]);
        split.transform_row(&turned[0], &transformed[0]);
        for (long square = 0; square < squares; ++square) {
            for (long k = 0; k < side; ++k) entries[square * side + k] = transformed[k * squares + square];
        }
    }
}

/// A copy of a part of a square. In place, its rows would push one another out of the cache.
class Tile {
public:
    static constexpr long most = 32;

    void read(const Complex* corner, long height, long width, long pitch) {
        for (long row = 0; row < height; ++row) {
            prefetch_below(corner + row * pitch, width, pitch, height - 1 - row);
            for (long k = 0; k < width; ++k) entries_[k][row] = corner[row * pitch + k];
        }
    }

    void write_transposed(Complex* corner, long height, long width, long pitch) const {
        for (long row = 0; row < height; ++row) std::copy_n(entries_[row].begin(), width, corner + row * pitch);
    }

private:
    std::array<std::array<Complex, most + 1>, most> entries_;
};

/// In each square, swaps the tiles to the right of a point of the diagonal with those below it.
void transpose_from(const SplitFft& split, Complex* values, long top) {
    const long side = split.rows();
    const long pitch = split.columns();
    const long height = std::min(Tile::most, side - top);
    Tile right;
    Tile below;
    for (Complex* square = values; square < values + pitch; square += side) {
        for (long left = top; left < side; left += Tile::most) {
            const long width = std::min(Tile::most, side - left);
            right.read(square + top * pitch + left, height, width, pitch);
            below.read(square + left * pitch + top, width, height, pitch);
            right.write_transposed(square + left * pitch + top, width, height, pitch);
            below.write_transposed(square + top * pitch + left, height, width, pitch);
        }
    }
}

}  // namespace

Fft::Fft(long length) : length_(length) {
    constexpr long least_length = 1L << 16;
    constexpr long least_rows = 16;
    if (const long rows = length < least_length ? 1 : rows_for(length); rows >= least_rows) {
        split_ = std::make_shared<const SplitFft>(rows, length / rows);
        return;
    }
    const Buffer sample(length);
    fftw_complex* data = as_fftw(sample);
    plan_ = keep_plan(
        [&](unsigned flags) { return fftw_plan_dft_1d(static_cast<int>(length), data, data, FFTW_FORWARD, flags); });
}

void Fft::operator()(const Buffer& buffer, int threads) const {
    if (!split_) return fftw_execute_dft(plan_.get(), as_fftw(buffer), as_fftw(buffer));
    const SplitFft& split = *split_;
    Complex* const values = &buffer[0];
    const long side = split.rows();
    split.in_shares(split.columns(), SplitFft::strip_width, threads,
                    [&](long begin, long end) { transform_columns(split, values, begin, end); });
    split.in_shares(side, 1, threads, [&](long begin, long end) { transform_rows(split, values, begin, end); });
    parallel_for((side - 1) / Tile::most + 1, threads,
                 [&](std::size_t index) { transpose_from(split, values, static_cast<long>(index) * Tile::most); });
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
