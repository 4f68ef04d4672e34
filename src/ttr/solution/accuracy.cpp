#include "ttr/solution/accuracy.hpp"

#include <fmt/format.h>

#include <cmath>

#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"
#include "ttr/solution/answer.hpp"

namespace ttr::solution {
namespace {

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

}  // namespace

Answer apply(const cq::Symbol& symbol, const Signal& data, cq::Grid grid, const AccuracyOptions& options) {
    cq::require_valid(grid);
    if (!(options.delay >= 0 && std::isfinite(options.delay))) {
        throw InputError(fmt::format("the delay must be finite and not negative, not {}", options.delay));
    }
    const auto find = [&](const Wish& wish) {
        if (grows_exponentially(symbol, grid.end))
            throw Obstacle("the symbol grows exponentially, so it is not causal");
        const auto far_value = [&](long bits) {
            return ComplexBall(value_of(symbol, std::ldexp(1 / grid.end, static_cast<int>(bits))));
        };
        const auto transfer =
            std::make_shared<const Transfer>(Transfer{symbol, far_value, abscissa_by_trial(symbol, grid.end)});
        const auto input = std::make_shared<const Piecewise>(source_of(data, grid.end), grid.end,
                                                             std::exp(transfer->abscissa * grid.end), wish.most_work);
        return superpose(std::array{Part{transfer, input, Rational::from_double(options.delay)}}, wish);
    };
    return answer_from(find, grid.steps, Rational::from_double(grid.end), options.accuracy, options.threads);
}

Answer impulse_response(const cq::Symbol& symbol, cq::Grid grid, const AccuracyOptions& options) {
    const auto times_s = [&symbol](std::span<const Complex> s, std::span<Complex> values) {
        symbol(s, values);
        for (std::size_t k = 0; k < s.size(); ++k) values[k] *= s[k];
    };
    return solution::apply(
        cq::Symbol(times_s, symbol.has_real_kernel()), [](double) { return 1.0; }, grid, options);
}

}  // namespace ttr::solution
