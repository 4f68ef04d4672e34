#include "ttr/certified/contour.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <limits>
#include <queue>

#include "ttr/certified/delta.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::certified {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr long coarse = 128;

/// A rectangle of the s plane, in units of delta(0)/dt. Halving its sides is exact in double.
struct Box {
    double left;
    double right;
    double bottom;
    double top;
    int depth = 0;
    double log2_bound = infinity;

    /// Depth first among boxes without a bound, so that a singularity is found soon.
    bool operator<(const Box& other) const {
        return log2_bound != other.log2_bound ? log2_bound < other.log2_bound : depth < other.depth;
    }
};

Ball interval(double from, double to) {
    return hull(ComplexBall(std::complex(from)).real(), ComplexBall(std::complex(to)).real());
}

/// Proves K analytic for 1/spread <= Re(s/start) <= spread and |Im(s/start)| <= spread, and returns an e with
/// |K| <= 2^e there. It keeps halving the box with the worst bound, until that is near a value that K takes.
std::optional<long> log2_bound(const formula::Node& symbol, const ComplexBall& start, double spread) {
    constexpr int most_splits = 4000;
    constexpr int most_depth = 120;
    constexpr double slack = 16;
    constexpr double most_exponent = 1e15;
    std::priority_queue<Box> boxes;
    double attained = -infinity;
    const auto add = [&](Box box) {
        const ComplexBall s(interval(box.left, box.right), interval(box.bottom, box.top));
        box.log2_bound = value_at(symbol, {.ball = start * s, .must_be_analytic = true}).value.log2_upper();
        if (box.log2_bound > attained + slack) {
            const auto edge = ComplexBall(std::complex{box.left, std::clamp(0.0, box.bottom, box.top)});
            attained = std::max(attained, value_at(symbol, {start * edge}).value.log2_lower());
        }
        boxes.push(box);
    };
    // A radius has only 30 bits, so a box that keeps clear of Re s = 0 cannot be much wider than its left edge.
    for (int k = -std::ilogb(spread); k < std::ilogb(spread); k += 2) {
        add({std::ldexp(1, k), std::ldexp(1, k + 2), -spread, spread});
    }
    for (int splits = 0; splits < most_splits; ++splits) {
        TimeLimit::poll();
        Box first = boxes.top();
        if (first.log2_bound <= attained + slack || ++first.depth > most_depth) break;
        boxes.pop();
        Box second = first;
        if (first.right - first.left > first.top - first.bottom) {
            first.right = second.left = (first.left + first.right) / 2;
        } else {
            first.top = second.bottom = (first.bottom + first.top) / 2;
        }
        add(first);
        add(second);
    }
    const double bound = boxes.top().log2_bound;
    if (!(std::abs(bound) < most_exponent)) return std::nullopt;
    return static_cast<long>(bound);
}

/// K(delta(zeta)/dt) is analytic for |zeta| <= radius, and at most 2^log2_bound there.
struct Disk {
    Rational radius;
    long log2_bound;
};

/// An A-stable delta maps |zeta| <= (r - 1)/(r + 1) into the disk whose diameter runs from delta(0)/r to delta(0) r,
/// by Schwarz's lemma. A smaller r leaves out singularities to the right of the imaginary axis.
std::optional<Disk> find_disk(const Problem& problem) {
    const ComplexBall start = enclose_delta(problem.method, 1 / problem.dt, coarse)(ComplexBall::zero(coarse));
    if (!start.real().is_positive()) return std::nullopt;
    auto spread = static_cast<long>(std::bit_floor(static_cast<unsigned long>(problem.steps)));
    for (int tries = 0; tries < 4 && spread >= 2; ++tries, spread /= 4) {
        if (const auto bound = log2_bound(*problem.symbol, start, static_cast<double>(spread))) {
            return Disk{Rational(spread - 1, spread + 1), *bound};
        }
    }
    return std::nullopt;
}

/// L points on a circle so far inside the disk that (its radius/the disk's)^L = 2^-depth.
class Circle {
public:
    Circle(const Problem& problem, const Disk& disk, long depth)
        : problem_(problem),
          disk_(disk),
          depth_(depth),
          log2_count_(static_cast<int>(std::bit_width(static_cast<unsigned long>(problem.steps)))),
          count_(1L << log2_count_),
          needed_(depth + depth * problem.steps / count_),
          precision_(needed_ + 5L * log2_count_) {
        if (!series_fits(2 * count_, precision_)) throw TooExpensive("the memory limit was reached");
    }

    [[nodiscard]] Balls weights() const {
        const bool is_real = has_real_kernel(*problem_.symbol);
        Balls values = fourier_transform(Series(symbol_values(is_real), count_, precision_), log2_count_);

        // By Cauchy's estimate, the aliased terms of w_n sum to at most M R^-n q/(1 - q), where q = 2^-depth.
        Ball aliasing = power_of_two(disk_.log2_bound - depth_ + 1);
        const Ball growth(1 / disk_.radius, coarse);
        ComplexBall scale = power_of_two(-log2_count_);
        const ComplexBall inverse = 1 / radius(precision_);
        Balls weights;
        for (long n = 0; n <= problem_.steps; ++n) {
            ComplexBall weight = scale * values[static_cast<std::size_t>((count_ - n) % count_)];
            weight.widen(aliasing);
            weights.push_back(is_real ? weight.real() : std::move(weight));
            scale = scale * inverse;
            aliasing = aliasing * growth;
        }
        return weights;
    }

private:
    [[nodiscard]] Ball radius(long precision) const {
        return Ball(disk_.radius, precision) * pow(Ball(2), Ball(Rational(-depth_, count_), precision));
    }

    /// At radius exp(-2 pi i k/L), as are all values here.
    [[nodiscard]] Balls on_circle(const Series& polynomial) const {
        if (polynomial.degree() == 0) return {static_cast<std::size_t>(count_), polynomial[0]};
        Balls terms = polynomial.coefficients();
        const ComplexBall factor = radius(precision_);
        ComplexBall power(1);
        for (ComplexBall& term : terms) {
            term = term * power;
            power = power * factor;
        }
        return fourier_transform(Series(terms, polynomial.length(), precision_), log2_count_);
    }

    [[nodiscard]] Balls symbol_values(bool is_real) const {
        const Delta delta = enclose_delta(problem_.method, 1 / problem_.dt, precision_);
        const Delta finer = enclose_delta(problem_.method, 1 / problem_.dt, 3 * precision_);
        const ComplexBall finer_radius = radius(3 * precision_);
        const Balls denominators = on_circle(delta.denominator);
        Balls values = on_circle(delta.numerator);
        for (std::size_t k = 0; k < values.size(); ++k) {
            TimeLimit::poll();
            if (is_real && 2 * k > values.size()) {
                values[k] = conj(values[values.size() - k]);
                continue;
            }
            values[k] = value_at(*problem_.symbol, {values[k] / denominators[k]}).value;
            // Formulas cancel at some points, as do Arb's series for besselk before its asymptotic one takes over.
            if (values[k].log2_radius() > static_cast<double>(disk_.log2_bound - needed_)) {
                const Rational turn(-static_cast<long>(k), count_);
                const ComplexBall zeta = finer_radius * root_of_unity(turn, 3 * precision_);
                values[k] = value_at(*problem_.symbol, {finer(zeta)}).value.with_precision(precision_);
            }
        }
        return values;
    }

    const Problem& problem_;
    const Disk& disk_;
    long depth_;
    int log2_count_;
    long count_;
    /// The bits of a value, below the bound, that reach the last weight.
    long needed_;
    long precision_;
};

}  // namespace

std::optional<Balls> contour_weights(const Problem& problem, long bits) {
    constexpr long most_guard = 2048;
    if (!problem.method.is_a_stable()) return std::nullopt;
    const auto disk = find_disk(problem);
    if (!disk) return std::nullopt;
    const double growth = -static_cast<double>(problem.steps) * std::log2(disk->radius.to_double());
    for (long guard = 48 + std::lround(growth); guard <= most_guard;) {
        Balls weights = Circle(problem, *disk, bits + guard).weights();
        const double missing = missing_bits(weights, bits);
        if (missing <= 0) return weights;
        guard += missing < infinity ? std::lround(missing) + 16 : 3 * guard;
    }
    return std::nullopt;
}

double missing_bits(const Balls& values, long bits) {
    double radius = -infinity;
    double size = -infinity;
    for (const ComplexBall& value : values) {
        radius = std::max(radius, value.log2_radius());
        size = std::max(size, value.log2_lower());
    }
    return radius == -infinity ? 0 : radius - size + static_cast<double>(bits);
}

}  // namespace ttr::certified
