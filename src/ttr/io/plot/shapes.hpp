#pragma once

#include <vector>

#include "ttr/io/plot/ruler.hpp"

namespace ttr::plot {

/// In the coordinates of a frame's rulers.
struct Point {
    double x;
    double y;
};

using Points = std::vector<Point>;

/// The rectangle in which a panel's curves are drawn. Its size is in pixels.
struct Frame {
    Ruler x;
    Ruler y;
    double width;
    double height;

    /// From the top left corner.
    [[nodiscard]] Point pixel(Point point) const;
};

/// The unbroken pieces of a curve, cut off just outside the frame, with no more points than can be seen.
std::vector<Points> lines(const Curve& curve, const Frame& frame);

/// The points of a curve that get a marker.
Points markers(const Curve& curve, const Frame& frame);

}  // namespace ttr::plot
