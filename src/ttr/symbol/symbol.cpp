#include "ttr/symbol/symbol.hpp"

#include <fmt/format.h>

#include <bit>
#include <cmath>
#include <cstdint>
#include <mutex>

#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"
#include "ttr/parallel.hpp"
#include "ttr/symbol/precise.hpp"
#include "ttr/symbol/program.hpp"

namespace ttr::symbol {
namespace {

using cq::Complex;
using formula::Node;

/// Such as besselk(s, -1), which is complex without a complex constant.
bool has_constant_on_cut(const Node& node) {
    return node.is(formula::Function::besselk) && is_constant(node[1]) && constant_value(node[1], 128).touches_cut();
}

/// Complex constants may pair off, as in 1/(s+i) + 1/(s-i). Then K(conj s) - conj K(s) vanishes to 60 digits at points
/// of every scale, and no ball shows otherwise.
bool keeps_real(const Node& node) {
    if (formula::has_real_kernel(node) && !any_node(node, has_constant_on_cut)) return true;
    constexpr long precision = 320;
    return std::ranges::all_of(std::array{1e-9, 1e-3, 1.0, 30.0, 1e3, 1e9}, [&](double scale) {
        const ComplexBall s(scale * Complex(0.7390851332151607, 1.2020569031595942), precision);
        const ComplexBall value = formula::value_at(node, {s}).value;
        const ComplexBall defect = formula::value_at(node, {conj(s)}).value - conj(value);
        return defect.is_zero() || (defect.is_finite() && !std::isfinite(defect.log2_lower()) &&
                                    defect.log2_upper() < value.log2_lower() - 200);
    });
}

}  // namespace

cq::Symbol symbol_of(const formula::Expression& symbol) {
    const auto program = std::make_shared<const Program>(symbol);
    const auto evaluate = [program](std::span<const Complex> s, std::span<Complex> values) {
        Values block;
        cq::for_each_block(0, std::ssize(s), [&](long first, long count) {
            block.count = count;
            block.is_real = false;
            for (long k = 0; k < count; ++k) block.set(k, s[first + k]);
            (*program)(block);
            for (long k = 0; k < count; ++k) values[first + k] = block[k];
        });
    };
    return cq::Symbol(evaluate, keeps_real(*symbol));
}

formula::Expression reciprocal_formula(const formula::Expression& symbol) {
    Node node;
    node.kind = formula::Kind::factors;
    node.span = symbol->span;
    node.operands = {symbol};
    node.inverted = {true};
    return make_expression(std::move(node));
}

std::vector<double> times_of(long steps, const Rational& end) {
    // The step is split after 27 bits, so that the head's product with n <= 2^26 is exact.
    const Rational step = end / steps;
    const double head = std::bit_cast<double>(std::bit_cast<std::uint64_t>(step.to_double()) >> 26U << 26U);
    const double tail = (step - Rational::from_double(head)).to_double();
    std::vector<double> times(steps + 1);
    for (long n = 0; n < steps; ++n) times[n] = static_cast<double>(n) * head + static_cast<double>(n) * tail;
    times.back() = end.to_double();
    return times;
}

Samples sample(const formula::Expression& data, std::span<const double> times, int threads) {
    constexpr long chunk = 64 * cq::block_size;
    const Program program(data);
    Samples samples{std::vector<double>(times.size()), {}};
    std::once_flag made_complex;
    parallel_for((times.size() + chunk - 1) / chunk, threads, [&](std::size_t index) {
        const long begin = static_cast<long>(index) * chunk;
        Values block;
        cq::for_each_block(begin, std::min(begin + chunk, std::ssize(times)), [&](long first, long count) {
            block.count = count;
            block.is_real = true;
            std::copy_n(&times[first], count, block.real.begin());
            program(block);
            for (long k = 0; k < count; ++k) {
                const Complex value = block[k];
                if (!std::isfinite(value.real()) || !std::isfinite(value.imag())) {
                    throw InputError(
                        fmt::format("the data {} have no finite value at t = {}. Write them so that they have one "
                                    "there, or give the samples in a file.",
                                    data->span.excerpt(), times[first + k]));
                }
                samples.real[first + k] = value.real();
                if (value.imag() == 0) continue;
                std::call_once(made_complex, [&] { samples.imag.resize(times.size()); });
                samples.imag[first + k] = value.imag();
            }
        });
    });
    return samples;
}

Samples sample(const formula::Expression& data, cq::Grid grid, int threads) {
    require_valid(grid);
    return sample(data, times_of(grid.steps, Rational::from_double(grid.end)), threads);
}

}  // namespace ttr::symbol
