#include "ttr/symbol/contour_image.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ttr::symbol {
namespace {

using cq::Complex;

constexpr double full_turn = 2 * std::numbers::pi;

/// Follows a curve of the angle, less a point, and halves each arc until it is short beside its distance from zero.
template <class Curve>
class Tracer {
public:
    Tracer(const Curve& curve, Complex start)
        : curve_(curve), turning_(start), first_angle_(turning_.angle()), last_(start) {}

    void arc(double from, double to, Complex end, int depth = 0) {
        constexpr int most_depth = 48;
        if (std::abs(end - last_) > std::abs(last_) / 8 && depth < most_depth) {
            const double middle = (from + to) / 2;
            arc(from, middle, curve_(middle), depth + 1);
            return arc(middle, to, end, depth + 1);
        }
        distance_ = std::min(distance_, std::abs(last_) - std::abs(end - last_));
        turning_.step(last_ = end);
    }

    [[nodiscard]] ContourImage::Position position() const {
        return {std::lround((turning_.angle() - first_angle_) / full_turn), std::max(distance_, 0.0)};
    }

private:
    const Curve& curve_;
    Turning turning_;
    double first_angle_;
    Complex last_;
    double distance_ = std::numeric_limits<double>::infinity();
};

template <class Curve>
ContourImage::Position trace(const Curve& curve, const std::vector<Complex>& coarse, Complex point) {
    const double step = full_turn / static_cast<double>(coarse.size() - 1);
    Tracer tracer(curve, coarse.front() - point);
    for (std::size_t k = 1; k < coarse.size(); ++k) {
        tracer.arc(step * static_cast<double>(k - 1), step * static_cast<double>(k), coarse[k] - point);
    }
    return tracer.position();
}

long points_for(const cq::GeneratingFunction& delta) {
    return cq::fast_length(16 * std::ssize(delta.tail) + 16 * std::ssize(delta.denominator) + 256);
}

}  // namespace

ContourImage::ContourImage(const cq::Problem& problem, double decay)
    : problem_(problem), decay_(decay), curve_(points_for(problem.delta)) {
    const cq::DeltaOnCircle frequencies(problem.delta, {decay, std::ssize(curve_)});
    cq::for_each_block(0, std::ssize(curve_), [&](long first, long count) {
        frequencies(first, problem.rate, std::span(curve_).subspan(first, count));
    });
    curve_.push_back(curve_.front());
}

ContourImage::Position ContourImage::position(Complex s) const {
    return trace([&](double angle) { return problem_.rate * problem_.delta(std::exp(Complex(-decay_, angle))) - s; },
                 curve_, s);
}

Box ContourImage::bounds() const {
    const double size = 2 * cq::largest_part(curve_);
    return {{-size, size}, {-size, size}};
}

Box stable_image_bounds(const cq::Problem& problem, double decay) {
    // By Schwarz's lemma the image lies in the disk whose diameter runs from s(0) r to s(0)/r.
    const cq::GeneratingFunction& delta = problem.delta;
    const double ratio = std::tanh(decay / 2);
    const double start = problem.rate * delta(0).real();
    double size = start / ratio;
    if (delta.poles == 0 && delta.denominator.empty()) {
        const double most = cq::sum_of_sizes(delta.head, {}) * 4 + cq::sum_of_sizes(delta.tail, {}) * 8;
        size = std::min(size, problem.rate * std::ldexp(most, delta.zeros));
    }
    return {{start * ratio * (1 - 1e-9), size}, {-size, size}};
}

bool is_image_unbounded(const cq::GeneratingFunction& delta, double decay) {
    if (delta.denominator.empty()) return false;
    const auto denominator = [&](double angle) {
        Complex value;
        const Complex zeta = std::exp(Complex(-decay, angle));
        for (std::size_t k = delta.denominator.size(); k-- > 0;) value = value * zeta + delta.denominator[k];
        return value;
    };
    std::vector<Complex> coarse(points_for(delta) + 1);
    for (std::size_t k = 0; k < coarse.size(); ++k) {
        coarse[k] = denominator(full_turn * static_cast<double>(k) / static_cast<double>(coarse.size() - 1));
    }
    return trace(denominator, coarse, 0).winding != 0;
}

}  // namespace ttr::symbol
