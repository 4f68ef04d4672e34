#include "ttr/symbol/symbol.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "ttr/symbol/precise.hpp"
#include "ttr/symbol/program.hpp"

namespace ttr::symbol {
namespace {

using cq::Complex;
using formula::Node;

/// Complex constants may pair off, as in 1/(s+i) + 1/(s-i). Then K(conj s) - conj K(s) vanishes to 60 digits at points
/// of every scale, and no ball shows otherwise.
bool keeps_real(const Node& node) {
    if (formula::has_real_kernel(node)) return true;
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
        Approximation block;
        cq::for_each_block(0, std::ssize(s), [&](long first, long count) {
            block.values.count = count;
            block.values.is_real = false;
            for (long k = 0; k < count; ++k) block.values.set(k, {s[first + k].real(), s[first + k].imag()});
            block.begin(0);
            (*program)(block, [&](long k, long precision) { return formula::Point{{s[first + k], precision}}; });
            block.values.make_complex();
            for (long k = 0; k < count; ++k) values[first + k] = {block.values.real[k], block.values.imag[k]};
        });
    };
    return cq::Symbol(evaluate, keeps_real(*symbol));
}

}  // namespace ttr::symbol
