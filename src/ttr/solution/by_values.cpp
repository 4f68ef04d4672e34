#include "ttr/solution/by_values.hpp"

#include <cmath>

namespace ttr::solution {

Complex value_of(const cq::Symbol& symbol, Complex s) {
    Complex value;
    symbol({&s, 1}, {&value, 1});
    return value;
}

/// A power gains the same factor from each doubling of s, and an exponential ever more.
bool grows_exponentially(const cq::Symbol& symbol, double end) {
    constexpr double most_exponent = 40;
    for (int bits = 4; bits < 50; ++bits) {
        const auto size_at = [&](int more) { return std::abs(value_of(symbol, std::ldexp(1.1 / end, bits + more))); };
        if (std::log2(size_at(1) / size_at(0)) > most_exponent && size_at(2) >= size_at(1) && size_at(0) > 1e-280)
            return true;
    }
    return false;
}

cq::Symbol times_s(const cq::Symbol& symbol) {
    const auto block = [symbol](std::span<const Complex> s, std::span<Complex> values) {
        symbol(s, values);
        for (std::size_t k = 0; k < s.size(); ++k) values[k] *= s[k];
    };
    return cq::Symbol(block, symbol.has_real_kernel());
}

Truth truth_of(const cq::Symbol& symbol, const Input& data, const Rational& delay, const Wish& wish) {
    const double end = wish.grid().end;
    if (grows_exponentially(symbol, end)) throw Obstacle("the symbol grows exponentially, so it is not causal");
    const auto far_value = [&](long bits) {
        return ComplexBall(value_of(symbol, std::ldexp(1 / end, static_cast<int>(bits))));
    };
    const auto transfer = std::make_shared<const Transfer>(Transfer{symbol, far_value, abscissa_by_trial(symbol, end)});
    const auto input = std::make_shared<const Piecewise>(data.source(end, wish.most_work), end,
                                                         std::exp(transfer->abscissa * end), wish.most_work);
    return superpose(std::array{Part{transfer, input, delay}}, wish);
}

}  // namespace ttr::solution
