#include "ttr/symbol/contour_image.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ttr/symbol/stage_image.hpp"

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

/// The boundary of the image, block by block. Each eigenvalue is followed from point to point, and so gives a branch.
class Boundary {
public:
    Boundary(const cq::Problem& problem, const cq::Circle& circle)
        : problem_(problem), circle_(circle), branches_(problem.delta.stages()) {
        if (!problem.delta.matrix) frequencies_.emplace(problem.delta, circle);
    }

    /// The blocks must be asked for in order.
    const std::vector<cq::Block<Complex>>& operator()(long first, long count) {
        if (frequencies_) (*frequencies_)(first, problem_.rate, std::span(branches_.front()).first(count));
        for (long n = 0; n < count && !frequencies_; ++n) {
            const double angle = full_turn * static_cast<double>(first + n) / static_cast<double>(circle_.size);
            const Complex d = 1.0 - std::exp(Complex(-circle_.decay, angle));
            const cq::StageMatrix& matrix = *problem_.delta.matrix;
            last_ = first + n == 0 ? matrix.eigenvalues(d) : matrix.eigenvalues(d, last_);
            for (std::size_t k = 0; k < branches_.size(); ++k) branches_[k][n] = problem_.rate * last_[k];
        }
        return branches_;
    }

private:
    const cq::Problem& problem_;
    cq::Circle circle_;
    std::optional<cq::DeltaOnCircle> frequencies_;
    cq::PerStage last_;
    std::vector<cq::Block<Complex>> branches_;
};

}  // namespace

ContourImage::ContourImage(const cq::Problem& problem, double decay) : problem_(problem), decay_(decay) {
    if (problem.delta.matrix) return;
    curve_.resize(points_for(problem.delta));
    const cq::DeltaOnCircle frequencies(problem.delta, {decay, std::ssize(curve_)});
    cq::for_each_block(0, std::ssize(curve_), [&](long first, long count) {
        frequencies(first, problem.rate, std::span(curve_).subspan(first, count));
    });
    curve_.push_back(curve_.front());
}

ContourImage::Position ContourImage::position(Complex s) const {
    if (const cq::StageMatrix* matrix = problem_.delta.matrix) {
        const std::optional<double> distance = distance_from_eigenvalues(*matrix, decay_, s / problem_.rate);
        return {distance ? 0 : 1, problem_.rate * distance.value_or(0)};
    }
    return trace([&](double angle) { return problem_.rate * problem_.delta(std::exp(Complex(-decay_, angle))) - s; },
                 curve_, s);
}

Box ContourImage::bounds() const {
    const double size = 2 * cq::largest_part(curve_);
    return {{-size, size}, {-size, size}};
}

Box stable_image_bounds(const cq::Problem& problem, double decay) {
    if (problem.delta.matrix) return eigenvalue_bounds(*problem.delta.matrix, decay, problem.rate);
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

std::optional<Turns> turns_on_contour(const cq::Symbol& function, const cq::Problem& problem, double decay, long size) {
    Boundary boundary(problem, {decay, size});
    std::vector<Turning> turnings;
    Turns turns;
    const auto follow = [&](long first, long count) {
        const std::vector<cq::Block<Complex>>& branches = boundary(first, count);
        for (std::size_t k = 0; k < branches.size(); ++k) {
            cq::Block<Complex> values;
            function(std::span(branches[k]).first(count), std::span(values).first(count));
            if (k == turnings.size()) turns.total -= turnings.emplace_back(values[0]).angle();
            for (const Complex value : std::span(values).first(count)) {
                if (!turnings[k].is_short(value)) return false;
                turnings[k].step(value);
                turns.widest = std::max(turns.widest, std::abs(turnings[k].angle()));
            }
        }
        return true;
    };
    for (long first = 0; first < size; first += cq::block_size) {
        if (!follow(first, std::min(cq::block_size, size - first))) return std::nullopt;
    }
    // The last step closes the curve. A branch of eigenvalues may end where another began.
    if (!follow(problem.delta.matrix ? size : 0, 1)) return std::nullopt;
    for (const Turning& turning : turnings) turns.total += turning.angle();
    return turns;
}

}  // namespace ttr::symbol
