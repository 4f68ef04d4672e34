#pragma once

#include <optional>
#include <string>
#include <vector>

/// A figure as plain values, and the three forms that it is written in.
namespace ttr::plot {

struct Label {
    /// UTF-8, shown as it is in every form. A user's text goes here.
    std::string plain{};
    /// Our own LaTeX for the same, written unescaped. If it is empty, pgfplots shows `plain`.
    std::string latex{};
};

struct Range {
    double low = 0;
    double high = 1;
};

enum class Scale { linear, log10, log2 };

struct Axis {
    Label label{};
    /// A logarithmic axis leaves out values that are not positive.
    Scale scale = Scale::linear;
    /// By default, a round range that holds the data. What lies outside is cut off.
    std::optional<Range> range{};
    /// If given, these stand at 0, 1, 2, ... of a linear axis, in place of numbers.
    std::vector<Label> names{};
};

/// Curves take these in turn. They differ in colour, lightness, dashes and marker, so they are told apart in grey too.
constexpr int style_count = 6;

enum class Draw {
    line,
    markers,
    line_and_markers,
    region,  ///< a closed outline, lightly filled; the first lies on top, so list nested regions smallest first
    guide,   ///< a thin grey line, such as a slope or a limit
};

struct Curve {
    /// Its entry in the legend. Without a name it has none; curves of one name share an entry across panels.
    Label name{};
    /// Of one length. A value that is not finite leaves a gap.
    std::vector<double> x{};
    std::vector<double> y{};
    Draw draw = Draw::line;
    /// Counted from 0. By default, the curve's place in its panel.
    std::optional<int> style{};
};

struct Panel {
    Label title{};
    Axis x{};
    Axis y{};
    std::vector<Curve> curves{};
    /// One unit is as long on both axes, which must be linear. The narrower range is widened.
    bool has_equal_aspect = false;
};

/// Panels stand side by side, above one legend.
struct Figure {
    std::vector<Panel> panels{};
    /// For readers who cannot see the figure; a comment in pgfplots.
    std::string description{};
};

/// A picture on a white ground. Points that would not show are dropped, so a million are fine.
std::string svg(const Figure& figure);

/// A tikzpicture to \input, as wide as the line. It needs \usepackage{pgfplots}, and drops points as `svg` does.
std::string pgfplots(const Figure& figure);

/// Every point, as a row "panel,curve,x,y". Panels count from 1.
std::string csv(const Figure& figure, int significant_digits);

}  // namespace ttr::plot
