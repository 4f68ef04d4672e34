#include "ttr/cq/real_fft.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "ttr/cq/powers.hpp"

namespace ttr::cq {
namespace {

using Complex = std::complex<double>;

/// Two real columns are transformed as the parts of a complex one, so a strip holds twice as many.
constexpr long strip_width = 2 * SplitFft::strip_width;
using Run = std::array<double, strip_width>;

SplitFft split_for(long length) {
    auto rows = static_cast<long>(std::sqrt(static_cast<double>(length)));
    while (length % rows != 0) --rows;
    return {rows, length / rows};
}

/// e^(rate k step) for k = 0..count-1.
std::vector<double> exponentials(double rate, long step, long count) {
    std::vector<double> values(count, 1);
    for (long k = 1; k < count && rate != 0; ++k) values[k] = exp_of_product(rate, k * step);
    return values;
}

}  // namespace

RealFft::RealFft(long length, double decay, int threads)
    : split_(split_for(length)),
      kept_rows_(split_.rows() / 2 + 1),
      pitch_(Buffer::pitch_for(split_.columns())),
      threads_(threads),
      row_damping_(exponentials(-decay, split_.columns(), split_.rows())),
      column_damping_(exponentials(-decay, 1, split_.columns())) {}

long RealFft::width_from(long first) const {
    return std::min(strip_width, split_.columns() - first);
}

void RealFft::damp(std::span<const double> values, double factor, long first, const SplitFft::Strip& strip) const {
    const long columns = split_.columns();
    const long width = width_from(first);
    const long whole_rows = std::ssize(values) / columns;
    vectorised([&, factor] {
        for (long row = 0; row < split_.rows(); ++row) {
            const long start = row * columns + first;
            const long count = std::min(width, std::ssize(values) - start);
            const double row_damping = row_damping_[row];
            if (count > 0) prefetch_below(&values[start], width, columns, whole_rows - 1 - row);
            Run run{};
            for (long k = 0; k < count; ++k) {
                run[k] = factor * values[start + k] * (row_damping * column_damping_[first + k]);
            }
            for (long k = 0; k < strip_width / 2; ++k) strip.input(row, k) = {run[2 * k], run[2 * k + 1]};
        }
    });
}

void RealFft::separate(const SplitFft::Strip& strip, long first, const Buffer& spectrum) const {
    const long width = width_from(first);
    for (long row = 0; row < kept_rows_; ++row) {
        Complex* const entries = &spectrum[row * pitch_ + first];
        prefetch_below(entries, width, pitch_, kept_rows_ - 1 - row);
        for (long k = 0; k < width; k += 2) {
            const Complex z = 0.5 * strip.output(row, k / 2);
            const Complex mirror = 0.5 * strip.output(mirror_of(row), k / 2);
            entries[k] = {z.real() + mirror.real(), z.imag() - mirror.imag()};
            entries[k + 1] = {z.imag() + mirror.imag(), mirror.real() - z.real()};
        }
    }
}

void RealFft::combine(const Buffer& spectrum, long first, const SplitFft::Strip& strip) const {
    const long width = width_from(first);
    for (long row = 0; row < kept_rows_; ++row) {
        const Complex* const entries = &spectrum[row * pitch_ + first];
        prefetch_below(entries, width, pitch_, kept_rows_ - 1 - row);
        const long mirror = mirror_of(row);
        for (long k = 0; k < width; k += 2) {
            const Complex a = entries[k];
            const Complex b = k + 1 < width ? entries[k + 1] : 0;
            if (mirror == row) {
                strip.input(row, k / 2) = {a.real(), b.real()};
            } else {
                strip.input(row, k / 2) = {a.real() - b.imag(), b.real() + a.imag()};
                strip.input(mirror, k / 2) = {a.real() + b.imag(), b.real() - a.imag()};
            }
        }
    }
}

void RealFft::undamp(const SplitFft::Strip& strip, long first, int exponent, std::span<double> values) const {
    const long columns = split_.columns();
    const long width = width_from(first);
    const long whole_rows = std::ssize(values) / columns;
    // In two halves, since the whole may be out of range when the result is not.
    const double first_half = std::ldexp(1.0, exponent / 2) / static_cast<double>(split_.rows() * columns);
    const double second_half = std::ldexp(1.0, exponent - exponent / 2);
    vectorised([&, first_half, second_half] {
        for (long row = 0, start = first; start < std::ssize(values); ++row, start += columns) {
            const long count = std::min(width, std::ssize(values) - start);
            const double row_damping = row_damping_[row];
            prefetch_below(&values[start], width, columns, whole_rows - 1 - row);
            Run run;
            for (long k = 0; k < count; k += 2) {
                run[k] = strip.output(row, k / 2).real();
                run[k + 1] = strip.output(row, k / 2).imag();
            }
            for (long k = 0; k < count; ++k) {
                values[start + k] = run[k] / (row_damping * column_damping_[first + k]) * first_half * second_half;
            }
        }
    });
}

Buffer RealFft::transform_columns(std::span<const double> values, double factor, double first_factor) const {
    Buffer spectrum(kept_rows_ * pitch_, threads_);
    split_.in_shares(split_.columns(), strip_width, threads_, [&](long begin, long end) {
        const SplitFft::Strip strip(split_);
        for (long first = begin; first < end; first += strip_width) {
            damp(values, factor, first, strip);
            if (first == 0) strip.input(0, 0).real(first_factor * strip.input(0, 0).real());
            strip.transform((width_from(first) + 1) / 2);
            separate(strip, first, spectrum);
        }
    });
    return spectrum;
}

Buffer RealFft::spectrum(std::span<const double> values, double factor, double first_factor) const {
    Buffer spectrum = transform_columns(values, factor, first_factor);
    split_.in_shares(kept_rows_, 1, threads_, [&](long begin, long end) {
        const Buffer turned(split_.columns());
        for (long row = begin; row < end; ++row) {
            split_.turn_row(row, &spectrum[row * pitch_], &turned[0]);
            split_.transform_row(&turned[0], &spectrum[row * pitch_]);
        }
    });
    return spectrum;
}

Buffer RealFft::arranged(const Buffer& frequencies) const {
    Buffer spectrum(kept_rows_ * pitch_, threads_);
    const long rows = split_.rows();
    const long length = rows * split_.columns();
    constexpr long tile = 8;
    split_.in_shares(split_.columns(), tile, threads_, [&](long begin, long end) {
        for (long first = begin; first < end; first += tile) {
            for (long row = 0; row < kept_rows_; ++row) {
                for (long column = first; column < std::min(first + tile, end); ++column) {
                    const long k = row + rows * column;
                    spectrum[row * pitch_ + column] =
                        2 * k <= length ? frequencies[k] : std::conj(frequencies[length - k]);
                }
            }
        }
    });
    return spectrum;
}

void RealFft::restore_rows(const Buffer& conjugate, const Buffer& rows) const {
    split_.in_shares(kept_rows_, 1, threads_, [&](long begin, long end) {
        const Buffer transformed(split_.columns());
        for (long row = begin; row < end; ++row) {
            split_.transform_row(&conjugate[row * pitch_], &transformed[0]);
            split_.turn_row(row, &transformed[0], &rows[row * pitch_]);
        }
    });
}

std::vector<double> RealFft::restore_columns(const Buffer& rows, long count, int exponent) const {
    std::vector<double> values(count);
    split_.in_shares(split_.columns(), strip_width, threads_, [&](long begin, long end) {
        const SplitFft::Strip strip(split_);
        for (long first = begin; first < end; first += strip_width) {
            combine(rows, first, strip);
            strip.transform((width_from(first) + 1) / 2);
            undamp(strip, first, exponent, values);
        }
    });
    return values;
}

std::vector<double> RealFft::values(const Buffer& conjugate, long count, int exponent) const {
    restore_rows(conjugate, conjugate);
    return restore_columns(conjugate, count, exponent);
}

std::vector<double> RealFft::values_beside(const Buffer& conjugate, long count) const {
    const Buffer rows(kept_rows_ * pitch_, threads_);
    restore_rows(conjugate, rows);
    return restore_columns(rows, count, 0);
}

std::vector<double> RealFft::convolved(std::span<const double> values, double factor, double first_factor,
                                       const Buffer& other, int exponent) const {
    const Buffer rows = transform_columns(values, factor, first_factor);
    const long columns = split_.columns();
    split_.in_shares(kept_rows_, 1, threads_, [&](long begin, long end) {
        const Buffer scratch(columns);
        for (long row = begin; row < end; ++row) {
            Complex* const entries = &rows[row * pitch_];
            split_.turn_row(row, entries, &scratch[0]);
            split_.transform_row(&scratch[0], entries);
            vectorised([entries, columns, others = &other[row * pitch_]] {
                for (long k = 0; k < columns; ++k) entries[k] = std::conj(times(entries[k], others[k]));
            });
            split_.transform_row(entries, &scratch[0]);
            split_.turn_row(row, &scratch[0], entries);
        }
    });
    return restore_columns(rows, std::ssize(values), exponent);
}

}  // namespace ttr::cq
