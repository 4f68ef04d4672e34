#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "ttr/solution/source.hpp"

namespace ttr::solution {
namespace {

class CallableSource final : public Source {
public:
    CallableSource(Curve data, double end) : curve_(std::move(data)), end_(end) {}

    /// The error is that of a few roundings, of the values and of the times.
    double sample(const Rational& anchor, std::span<const double> offsets, std::span<Complex> values,
                  double /*negligible*/) const override {
        const double start = anchor.to_double();
        std::vector<double> times(offsets.begin(), offsets.end());
        for (double& time : times) time += start;
        curve_(times, values.first(times.size()));
        double size = 0;
        double range = 0;
        for (std::size_t k = 0; k < offsets.size(); ++k) {
            size = std::max(size, std::abs(values[k]));
            range = std::max(range, std::abs(values[k] - values[0]));
        }
        const auto [first, last] = std::ranges::minmax(offsets);
        // A jump must not pass for the rounding of a time.
        constexpr double ulps = 16 * std::numeric_limits<double>::epsilon();
        return ulps * size + range * std::min(ulps * (start + last) / (last - first), 1e-3);
    }

    [[nodiscard]] double bound(const symbol::Box& /*t*/) const override { return 0; }

    [[nodiscard]] ComplexBall beside(const Rational& t, long side, long bits) const override {
        if (t.is_zero()) return side < 0 ? Complex() : at(std::ldexp(end_, -static_cast<int>(bits)));
        return at(t.to_double() + static_cast<double>(side) * time_resolution * end_);
    }

    [[nodiscard]] bool is_exact() const override { return false; }

    bool add_break_in(double begin, double end) override {
        for (double middle = (begin + end) / 2; begin < middle && middle < end; middle = (begin + end) / 2) {
            const Complex value = at(middle);
            (std::abs(value - at(begin)) > std::abs(value - at(end)) ? end : begin) = middle;
        }
        const Rational found = Rational::from_double(end);
        const auto next = std::ranges::lower_bound(breaks_, found);
        const auto is_near = [&](const Rational& other) {
            return std::abs(other.to_double() - end) < time_resolution * end_;
        };
        if (is_near(next[-1]) || (next != breaks_.end() && is_near(*next))) return false;
        breaks_.insert(next, found);
        return true;
    }

private:
    [[nodiscard]] Complex at(double t) const {
        Complex value;
        curve_({&t, 1}, {&value, 1});
        return value;
    }

    Curve curve_;
    double end_;
};

}  // namespace

std::unique_ptr<Source> source_of(Curve data, double end) {
    return std::make_unique<CallableSource>(std::move(data), end);
}

}  // namespace ttr::solution
