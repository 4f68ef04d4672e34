#pragma once

#include "ttr/solution/panel.hpp"
#include "ttr/solution/source.hpp"

namespace ttr::solution {

/// Data from 0 to an end time, on panels that are as short as the data need. For a formula, a bound in the complex
/// plane proves that nothing hides between the samples.
class Piecewise {
public:
    /// `growth` is by how much an early error may outgrow a late one. Throws Obstacle if the data cannot be resolved
    /// with this work, in the units of Response::work().
    Piecewise(std::unique_ptr<Source> source, double end, double growth, double most_work);

    [[nodiscard]] const Source& source() const { return *source_; }
    /// Those of the source, rounded.
    [[nodiscard]] const std::vector<double>& breaks() const { return breaks_; }
    /// The largest value, but for narrow peaks.
    [[nodiscard]] double size() const { return size_; }
    /// What is uncertain of the integral of |g|, as a share of it.
    [[nodiscard]] double relative_error() const { return mass_error_ == 0 ? 0 : mass_error_ / mass_; }

    /// The width of the shortest panel, but for those that shrink towards a break.
    [[nodiscard]] double finest_detail() const { return finest_detail_; }

    /// Whether there is no break between the two times, and no panel shorter than this.
    [[nodiscard]] bool is_smooth(double from, double to, double least_width) const;

    /// The stage values of consecutive steps, of which the last ends at `to`. Where a step does not resolve the data,
    /// they are those of the polynomial with the same moments, which later results cannot tell from the data.
    void stage_values(double to, double step, std::span<Complex> values) const;

private:
    class Builder;

    /// A break, if t is one but for rounding. Under t^-0.9 that rounding would hold a share of the integral.
    [[nodiscard]] double snapped(double t) const;
    /// The panels that reach into the interval by more than the resolution.
    [[nodiscard]] std::span<const Panel> panels_in(double from, double to) const;

    std::unique_ptr<Source> source_;
    double slack_;
    std::vector<double> breaks_;
    std::vector<Panel> panels_;
    double size_ = 0;
    double finest_detail_;
    double mass_ = 0;
    double mass_error_ = 0;
};

/// Of the method, in (0, 1].
const std::array<double, stages>& stage_nodes();

}  // namespace ttr::solution
