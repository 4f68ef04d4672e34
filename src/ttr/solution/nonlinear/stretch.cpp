#include "ttr/solution/nonlinear/stretch.hpp"

#include <algorithm>

#include "ttr/doubles.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/algebra.hpp"

namespace ttr::solution::nonlinear {

ResolvedInputs::ResolvedInputs(const Equation& equation, double most_work) {
    const Problem& problem = equation.problem;
    const double end = problem.grid().end;
    for (const formula::Expression& input : equation.right.inputs)
        parts.emplace_back(source_of(input, end, most_work), end, 1, most_work);
    for (const formula::Expression& mixed : equation.right.mixed_parts) {
        try {
            const formula::Expression part =
                substituted(mixed, formula::Name::u, formula::complex_number(equation.initial));
            parts.emplace_back(source_of(part, end, most_work / 16), end, 1, most_work / 16);
        } catch (const Obstacle&) {
            // What the part does at this one u need not matter.
        } catch (const InputError&) {
            // Likewise.
        }
    }
    for (const Piecewise& part : parts) {
        for (const Rational& time : part.source().breaks()) {
            // An irrational break and an output time may be the same but for rounding.
            const Rational nearest = floor(time / problem.dt() + Rational(1, 2)) * problem.dt();
            const Rational& place = abs(nearest - time).to_double() < 1e-200 * end ? nearest : time;
            if (place <= problem.end) breaks.push_back(place);
        }
    }
    std::ranges::sort(breaks);
    const auto coincide = [end](const Rational& a, const Rational& b) { return (b - a).to_double() < 1e-200 * end; };
    breaks.erase(std::unique(breaks.begin(), breaks.end(), coincide), breaks.end());
}

Stretch::Stretch(const Problem& problem, const ResolvedInputs& inputs, std::size_t index)
    : inputs_(inputs),
      is_last_(index + 1 == inputs.breaks.size()),
      begin_(inputs.breaks[index]),
      finish_(is_last_ ? problem.end : inputs.breaks[index + 1]),
      start_(begin_.to_double()),
      length_((finish_ - begin_).to_double()),
      dt_(problem.dt().to_double()),
      first_output_(*ceil(begin_ / problem.dt()).to_long()),
      last_output_(is_last_ ? problem.steps : *ceil(finish_ / problem.dt()).to_long() - 1),
      first_output_at_((first_output_ * problem.dt() - begin_).to_double()) {}

double Stretch::offset_of_output(long n) const {
    return n > last_output_ ? infinity
                            : std::min(first_output_at_ + static_cast<double>(n - first_output_) * dt_, length_);
}

bool Stretch::is_resolved_by(double offset, double step) const {
    const double to = time_at(std::min(offset + step, length_));
    return std::ranges::all_of(inputs_.parts,
                               [&](const Piecewise& part) { return part.is_smooth(time_at(offset), to, step); });
}

std::array<Complex, stages> Stretch::sample(std::size_t input, double offset, double step, double negligible) const {
    // The last stage before a break takes the value from its left.
    const bool ends_at_break = !is_last_ && is_finished_by(offset, step);
    const double inset = std::min(step / 64, 2 * eps * time_at(length_));
    std::array<double, stages> offsets{};
    std::ranges::transform(stage_nodes(), offsets.begin(), [&](double c) {
        return ends_at_break ? -std::max((1 - c) * step, inset) : offset + c * step;
    });
    std::array<Complex, stages> values;
    inputs_.parts[input].source().sample(ends_at_break ? finish_ : begin_, offsets, values, negligible);
    return values;
}

}  // namespace ttr::solution::nonlinear
