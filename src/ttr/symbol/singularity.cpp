#include "ttr/symbol/singularity.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

#include "ttr/cq/warnings.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/symbol/contour_image.hpp"
#include "ttr/symbol/symbol.hpp"

namespace ttr::symbol {
namespace {

using cq::Complex;

constexpr int laurent_terms = 8;

Doubt singular(const Condition& condition, std::optional<Complex> point) {
    const bool is_pole = condition.kind != Condition::Kind::off_cut;
    return {
        {cq::Warning::Cause::singularity,
         fmt::format("the part {} of the symbol gives it {} inside the contour or close to it. That hardly shows in "
                     "the symbol's values, but may dominate the weights, so the values cannot be trusted. Try a "
                     "shorter time; if the singularity is removable, write the symbol without it.",
                     condition.part->span.excerpt(), cq::singularity_at(is_pole ? point : std::nullopt))},
        is_pole && point};
}

Doubt undecided(const Condition& condition) {
    return {
        {cq::Warning::Cause::singularity,
         fmt::format("it could not be decided whether the part {} of the symbol gives it a pole or a branch cut "
                     "inside the contour, so the values cannot be trusted. Write that part without cancellation, or "
                     "take fewer steps.",
                     condition.part->span.excerpt())}};
}

class Search {
public:
    Search(const formula::Expression& symbol, const Method& method, const cq::Problem& problem,
           const cq::Kernel& kernel)
        : symbol_(symbol),
          problem_(problem),
          kernel_(kernel),
          end_(static_cast<double>(problem.steps) / problem.rate),
          survey_(symbol),
          is_a_stable_(method.is_a_stable()) {}

    std::optional<Doubt> run() {
        if (!is_a_stable_ && is_image_unbounded(problem_.delta, kernel_.decay)) return at_infinity();
        Cover cover(survey_, is_a_stable_ ? stable_image_bounds(problem_, kernel_.decay) : image().bounds(), 1 / end_);
        long budget = first_budget;
        while (const std::optional<Cover::Stop> stop = cover.proceed(budget)) {
            const Condition& condition = *stop->condition;
            if (stop->point) {
                const std::optional<Disk> disk = harmless_disk(*stop->point);
                if (!disk) return singular(condition, stop->point);
                cover.exclude(*disk);
                budget -= first_budget / 200;
                if (budget > 0) continue;
            }
            // Boxes overestimate a part that cancels, as 1/s - 1/(s+1) does.
            const std::optional<bool> holds = holds_on_contour(condition);
            if (holds == false) return singular(condition, std::nullopt);
            if (holds) survey_.waive(condition);
            if (!holds && std::exchange(has_tried_harder_, true)) return undecided(condition);
            budget = holds ? first_budget : 30 * first_budget;
        }
        return std::nullopt;
    }

private:
    static constexpr long first_budget = 10'000;

    const ContourImage& image() { return image_ ? *image_ : image_.emplace(problem_, kernel_.decay); }

    [[nodiscard]] static std::optional<Doubt> at_infinity() {
        return Doubt{{cq::Warning::Cause::singularity,
                      "this method's delta has a pole inside the contour, and it could not be decided whether the "
                      "symbol is analytic at all the s that it then reaches. Choose a method without such a pole."}};
    }

    /// A disk around the point that lies outside the image, or holds nothing that the weights can feel.
    std::optional<Disk> harmless_disk(Complex point) {
        const double size = std::max(std::abs(point), 1 / end_);
        const auto [winding, distance] = image().position(point);
        if (winding == 0 && distance > 1e-8 * size) return Disk{point, distance};
        if (++removed_ > most_removed) return std::nullopt;
        for (const double radius : {1e-3 * size, 1e-6 * size}) {
            const double spread = laurent_terms * std::log2(std::max(radius * end_, 1.0));
            const double log2_limit =
                std::log2(kernel_.error + std::numeric_limits<double>::min()) - log2_growth(point) - spread;
            if (is_negligible(*symbol_, {point, radius}, log2_limit)) return Disk{point, radius / 2};
        }
        return std::nullopt;
    }

    /// A pole at zeta makes the weights grow by |zeta|^-N. Smaller and smaller circles find that radius.
    [[nodiscard]] double log2_growth(Complex point) const {
        constexpr double most_decay = 30;
        double decay = kernel_.decay;
        while (decay < most_decay && ContourImage(problem_, decay).position(point).winding != 0) decay *= 1.25;
        return decay * static_cast<double>(problem_.steps + 1) * std::numbers::log2e;
    }

    /// By the argument principle: the subject is analytic, so it vanishes inside if and only if it winds around zero on
    /// the contour. It meets the cut inside only if it does so there. Empty if the samples do not decide.
    [[nodiscard]] std::optional<bool> holds_on_contour(const Condition& condition) const {
        if (condition.kind == Condition::Kind::no_pole || removed_ > 0) return std::nullopt;
        const cq::Symbol subject = symbol_of(condition.subject);
        const long least = cq::fast_length(4 * std::max({problem_.steps, std::ssize(problem_.delta.tail), 64L}));
        for (long size = least; size <= 16 * least; size *= 2) {
            const std::optional<Turns> turns = turns_on_contour(subject, problem_, kernel_.decay, size);
            if (!turns) continue;
            const bool is_cut = condition.kind == Condition::Kind::off_cut;
            return (is_cut ? turns->widest : std::abs(turns->total)) < std::numbers::pi;
        }
        return std::nullopt;
    }

    static constexpr int most_removed = 32;

    const formula::Expression& symbol_;
    const cq::Problem& problem_;
    const cq::Kernel& kernel_;
    double end_;
    Survey survey_;
    bool is_a_stable_;
    std::optional<ContourImage> image_;
    int removed_ = 0;
    bool has_tried_harder_ = false;
};

}  // namespace

bool is_negligible(const formula::Node& symbol, const Disk& disk, double log2_limit) {
    constexpr double most_bits = 8192;
    if (!(log2_limit > -most_bits)) return false;
    // Each point gains six bits on aliasing, if the next singularity is 64 radii away.
    const long precision = 384 + std::lround(std::max(-log2_limit, 0.0));
    const long points = precision / 6;
    const ComplexBall centre(disk.centre, precision);
    const ComplexBall radius(Complex(disk.radius), precision);
    std::array<ComplexBall, laurent_terms> sums;
    for (long k = 0; k < points; ++k) {
        const ComplexBall unit = root_of_unity(Rational(k, points), precision);
        ComplexBall term = value_at(symbol, {centre + radius * unit}).value / ComplexBall(points);
        for (ComplexBall& sum : sums) {
            term = term * unit;
            sum = sum + term;
        }
    }
    return std::ranges::all_of(sums, [&](const ComplexBall& sum) { return sum.log2_upper() < log2_limit; });
}

std::optional<Doubt> find_singularity(const formula::Expression& symbol, const Method& method,
                                      const cq::Problem& problem, const cq::Kernel& kernel) {
    return Search(symbol, method, problem, kernel).run();
}

}  // namespace ttr::symbol
