#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ttr/io/plot/shapes.hpp"

/// What SVG and pgfplots have in common: where things go, and how they look.
namespace ttr::plot {

enum class Marker { circle, square, triangle, diamond, inverted_triangle, pentagon };

struct Style {
    std::string_view colour;     ///< as RRGGBB
    std::vector<double> dashes;  ///< the pixels on and off, in turn
    Marker marker;
    double line_width;
};

/// A curve with its looks.
struct Pen {
    const Curve* curve;
    Style style;

    [[nodiscard]] bool is_region() const { return curve->draw == Draw::region; }
    [[nodiscard]] bool has_line() const { return curve->draw != Draw::markers; }
    [[nodiscard]] bool has_markers() const {
        return curve->draw == Draw::markers || curve->draw == Draw::line_and_markers;
    }
};

/// The share of a region's colour in its fill. The rest is white.
constexpr double tint = 0.2;

struct PanelLayout {
    Label title;
    Frame frame;
    /// In the order of drawing.
    std::vector<Pen> pens;
};

/// It points into the figure.
struct Layout {
    /// The room that each frame has, in pixels. One with equal aspect may leave some of it free.
    double frame_width;
    std::vector<PanelLayout> panels;
    std::vector<Pen> legend;
    /// The entries to a row of the legend.
    std::size_t legend_columns;
};

Layout lay_out(const Figure& figure);

/// An estimate in pixels, for text of the usual size.
double text_width(std::string_view text);

}  // namespace ttr::plot
