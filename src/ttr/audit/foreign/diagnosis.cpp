#include "ttr/audit/foreign/diagnosis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ttr::audit::foreign {
namespace {

/// Smaller errors are those of any good code in double.
constexpr double least_floor = 1e-11;

Hypothesis shifted(const Balls& right, long offset, const std::string& how) {
    return {{"index_shift", "The index is shifted by one: " + how},
            [&right, offset] {
                return Reference{right, offset};
            },
            Ball(1)};
}

Hypothesis changed(Cause cause, const Balls& right, const std::function<void(Balls&)>& change) {
    return {std::move(cause), [&right, change] {
                Reference reference{right};
                change(reference.values);
                return reference;
            }};
}

/// Any one value is off by some factor, so it takes three that matter to show a common one.
std::optional<Hypothesis> common_factor(const Numbers& numbers, const Balls& right) {
    const Ball largest = largest_of(right);
    if (right.size() != numbers.values.size() || !largest.is_positive()) return std::nullopt;
    const auto share = [&](const ComplexBall& value) { return ratio(size_of(value), largest); };
    if (std::ranges::count_if(right, [&](const ComplexBall& value) { return share(value) > 1e-3; }) < 3) {
        return std::nullopt;
    }
    const auto peak = std::ranges::max_element(right, {}, share) - right.begin();
    const ComplexBall factor = numbers.values[peak] / right[peak];
    const Complex shown = factor.to_complex();
    if (!std::isnormal(std::abs(shown))) return std::nullopt;
    std::string text = fmt::format("{:.6g}", shown.real());
    if (text == "1") text = fmt::format("1{:+.2g}", (factor - Ball(1)).to_complex().real());
    if (std::abs(shown.imag()) > 1e-6 * std::abs(shown)) text = fmt::format("({}{:+.6g}i)", text, shown.imag());
    return scaled({"constant_factor", fmt::format("Each value is {} times what it should be.", text)}, right, factor);
}

std::vector<Hypothesis> all_slips(const Numbers& numbers, const Subject& subject) {
    const Balls& right = subject.right.values;
    std::vector<Hypothesis> slips{
        shifted(right, 1, "the first value is missing, and the others come one place early."),
        shifted(right, -1, "there is an extra value at the start, and the others come one place late.")};
    slips.insert(slips.end(), subject.slips.begin(), subject.slips.end());
    slips.push_back(changed({"reversed", "The values are in reverse order."}, right,
                            [](Balls& values) { std::ranges::reverse(values); }));
    if (!std::ranges::all_of(right, &ComplexBall::is_real)) {
        slips.push_back(changed({"conjugated", "The values are the complex conjugates of the right ones."}, right,
                                [](Balls& values) { std::ranges::transform(values, values.begin(), conj); }));
        slips.push_back(changed({"real_part", "The imaginary parts are missing."}, right, [](Balls& values) {
            std::ranges::transform(values, values.begin(), &ComplexBall::real);
        }));
    }
    if (auto factor = common_factor(numbers, right)) slips.push_back(*std::move(factor));
    return slips;
}

class Examiner {
public:
    Examiner(const Numbers& numbers, const Subject& subject)
        : numbers_(numbers), subject_(subject), plain_(compare(numbers, subject.right, subject.scale)) {}

    [[nodiscard]] bool has_right_count() const { return numbers_.values.size() == subject_.right.values.size(); }

    /// Why values that have no slip in them are not exact.
    std::vector<Cause> imprecision() { return imprecision(subject_.right, plain_, Ball(1)); }

    /// A slip must leave little of the error, and what it leaves must be tiny or have a cause of its own.
    std::optional<Diagnosis> test(const Hypothesis& slip) {
        const Reference reference = slip.reference();
        const long surplus = std::ssize(numbers_.values) - std::ssize(reference.values);
        if (surplus != -reference.offset && (surplus != 0 || std::abs(reference.offset) > 1)) return std::nullopt;
        const Comparison comparison = compare(numbers_, reference, subject_.scale);
        if (comparison.is_against_zeros) return std::nullopt;

        // Only the values that the slip speaks for count: any constant list equals its own shift.
        const std::span<const double> spoken_for(plain_.errors.data() + comparison.first,
                                                 comparison.end - comparison.first);
        const bool is_other_list = !has_right_count() && reference.offset == 0;
        const double before = is_other_list ? 1 : std::min(summarize(spoken_for).max, 1.0);
        const double after = comparison.summary().max;
        if (!(after < before / 20)) return std::nullopt;

        std::vector<Cause> causes;
        if (after > least_floor) causes = imprecision(reference, comparison, slip.factor);
        if (causes.empty() && after > std::min(1e-4 * before, 1e-6)) return std::nullopt;
        causes.insert(causes.begin(), slip.cause);
        return Diagnosis{std::move(causes), reference.offset != 0};
    }

private:
    std::vector<Cause> imprecision(const Reference& reference, const Comparison& comparison,
                                   const std::optional<ComplexBall>& factor) {
        if (auto cause = lost_precision(numbers_, comparison)) return {*cause};
        if (!subject_.floor || !factor || comparison.summary().max < least_floor) return {};
        if (!has_sought_floor_) floor_ = subject_.floor();
        has_sought_floor_ = true;
        if (!floor_ || !floor_->explains(numbers_, reference, *factor)) return {};
        std::vector<Cause> causes{
            {"textbook_contour",
             "The error has the floor of the textbook contour: N + 1 points on a radius near eps^(1/(2N+1)) "
             "leave about 8 digits. Take 4(N + 1) points on the radius eps^(1/(5N)) for about 12."}};
        if (auto printing = share_of_printing(numbers_, comparison)) causes.push_back(*printing);
        return causes;
    }

    const Numbers& numbers_;
    const Subject& subject_;
    Comparison plain_;
    std::optional<ContourFloor> floor_;
    bool has_sought_floor_ = false;
};

}  // namespace

Hypothesis scaled(Cause cause, const Balls& right, const ComplexBall& factor) {
    Hypothesis slip = changed(std::move(cause), right, [factor](Balls& values) {
        for (ComplexBall& value : values) value = value * factor;
    });
    slip.factor = factor;
    return slip;
}

Diagnosis diagnose(const Numbers& numbers, const Subject& subject) {
    Examiner examiner(numbers, subject);
    if (examiner.has_right_count()) {
        if (auto causes = examiner.imprecision(); !causes.empty()) return {std::move(causes)};
    }
    for (const Hypothesis& slip : all_slips(numbers, subject)) {
        if (auto diagnosis = examiner.test(slip)) return *std::move(diagnosis);
    }
    return {};
}

}  // namespace ttr::audit::foreign
