#pragma once

#include <optional>
#include <vector>

#include "ttr/io/plot.hpp"

namespace ttr::plot {

struct Tick {
    double coordinate;
    Label label;
};

/// An axis fitted to its data. Its coordinates are of moderate size whatever the data are, as TeX needs: on a
/// logarithmic axis they are exponents, and on a linear one the numbers at the ticks.
class Ruler {
public:
    /// `data` is empty if the axis can show none of them.
    Ruler(const Axis& axis, const std::optional<Range>& data);

    /// Not finite for a value that the axis cannot show.
    [[nodiscard]] double coordinate(double value) const;
    /// 0 at one end and 1 at the other.
    [[nodiscard]] double fraction(double coordinate) const { return (coordinate - ends_.low) / length(); }

    [[nodiscard]] Range ends() const { return ends_; }
    [[nodiscard]] double length() const { return ends_.high - ends_.low; }
    /// The step in the data for one in the coordinate of a linear axis.
    [[nodiscard]] double unit() const;
    /// 0 for a linear axis.
    [[nodiscard]] int base() const { return base_; }

    /// Widens a linear ruler about its middle, until it spans `factor` times as much of the data as the other does.
    void widen_to(const Ruler& other, double factor);

    /// As many as can be read along so many pixels.
    [[nodiscard]] std::vector<Tick> ticks(double pixels) const;
    /// The coordinates of 2 to 9 times each power of ten, on a logarithmic axis whose decades are long enough.
    [[nodiscard]] std::vector<double> minor_ticks(double pixels) const;
    /// With the shift and the unit of the coordinates, if there are any.
    [[nodiscard]] Label label() const;

private:
    void fit_linear(Range data, bool is_given);
    void fit_logarithmic(Range data, bool is_given);

    Label label_;
    std::vector<Label> names_;
    int base_;
    double shift_ = 0;
    int exponent_ = 0;
    Range ends_;
};

/// The label in LaTeX's text mode.
std::string latex_of(const Label& label);

}  // namespace ttr::plot
