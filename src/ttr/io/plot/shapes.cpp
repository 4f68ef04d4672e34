#include "ttr/io/plot/shapes.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace ttr::plot {
namespace {

// With these, a few curves still fit in TeX's memory.
constexpr std::size_t most_points = 4000;
constexpr std::size_t most_markers = 500;

constexpr std::size_t most_markers_on_a_line = 40;

std::optional<Point> point_of(const Curve& curve, std::size_t k, const Frame& frame) {
    const Point point{frame.x.coordinate(curve.x[k]), frame.y.coordinate(curve.y.at(k))};
    if (std::isfinite(point.x) && std::isfinite(point.y)) return point;
    return std::nullopt;
}

/// A gap narrower than a pixel is closed, or data with every other value missing would not thin.
std::vector<Points> split_at_gaps(const Curve& curve, const Frame& frame) {
    std::vector<Points> pieces;
    bool follows_gap = false;
    for (std::size_t k = 0; k < curve.x.size(); ++k) {
        const std::optional<Point> point = point_of(curve, k, frame);
        if (point) {
            if (pieces.empty() ||
                (follows_gap && std::abs(frame.pixel(*point).x - frame.pixel(pieces.back().back()).x) >= 1)) {
                pieces.emplace_back();
            }
            pieces.back().push_back(*point);
        }
        follows_gap = !point;
    }
    return pieces;
}

/// One step of Sutherland and Hodgman's clipping: what lies beyond the edge is replaced by a stretch along it.
Points cut(const Points& line, double Point::*across, double Point::*along, double edge, double outwards) {
    const auto is_beyond = [&](const Point& point) { return (point.*across - edge) * outwards > 0; };
    Points result;
    for (std::size_t k = 0; k < line.size(); ++k) {
        if (k > 0 && is_beyond(line[k - 1]) != is_beyond(line[k])) {
            const auto [inner, outer] =
                is_beyond(line[k]) ? std::pair(line[k - 1], line[k]) : std::pair(line[k], line[k - 1]);
            Point crossing{};
            crossing.*across = edge;
            crossing.*along =
                std::lerp(inner.*along, outer.*along, (edge - inner.*across) / (outer.*across - inner.*across));
            result.push_back(crossing);
        }
        if (!is_beyond(line[k])) result.push_back(line[k]);
    }
    return result;
}

Points clip(Points line, const Frame& frame, bool is_closed) {
    const auto cut_at = [&](double Point::*across, double Point::*along, const Ruler& ruler) {
        const double margin = ruler.length() / 32;
        for (const auto& [edge, outwards] :
             {std::pair(ruler.ends().low - margin, -1), {ruler.ends().high + margin, 1}}) {
            if (is_closed && !line.empty()) line.push_back(line.front());
            line = cut(line, across, along, edge, outwards);
        }
    };
    cut_at(&Point::x, &Point::y, frame.x);
    cut_at(&Point::y, &Point::x, frame.y);
    const auto is_same = [](Point a, Point b) { return a.x == b.x && a.y == b.y; };
    line.erase(std::unique(line.begin(), line.end(), is_same), line.end());
    return line;
}

/// Of each run of points within one column, keeps the first, the highest, the lowest and the last.
Points thin(const Points& line, const Frame& frame, double column_width) {
    const auto column = [&](Point point) { return std::floor((frame.pixel(point).x + frame.width) / column_width); };
    const auto is_higher = [&](Point a, Point b) { return frame.pixel(a).y < frame.pixel(b).y; };
    Points result;
    for (auto first = line.begin(); first != line.end();) {
        const double here = column(*first);
        const auto end = std::find_if(first, line.end(), [&](Point point) { return column(point) != here; });
        const auto [highest, lowest] = std::minmax_element(first, end, is_higher);
        for (const auto kept : std::set{first, highest, lowest, end - 1}) result.push_back(*kept);
        first = end;
    }
    return result;
}

Points one_in_each_cell(const Points& points, const Frame& frame, double cell_size) {
    std::set<std::pair<double, double>> taken;
    Points result;
    for (const Point point : points) {
        const Point pixel = frame.pixel(point);
        if (taken.insert({std::floor(pixel.x / cell_size), std::floor(pixel.y / cell_size)}).second) {
            result.push_back(point);
        }
    }
    return result;
}

}  // namespace

Point Frame::pixel(Point point) const {
    // On this grid, the last bit of a coordinate changes nothing that is printed.
    const auto snap = [](double pixels) { return std::round(pixels * 1024) / 1024 + 0.0; };
    return {snap(width * x.fraction(point.x)), snap(height * (1 - y.fraction(point.y)))};
}

std::vector<Points> lines(const Curve& curve, const Frame& frame) {
    std::vector<Points> result;
    if (curve.draw == Draw::markers) return result;
    for (Points& piece : split_at_gaps(curve, frame)) {
        Points line = clip(std::move(piece), frame, curve.draw == Draw::region);
        // Only a line that turns back on itself many times needs columns wider than a pixel.
        for (int width = 1; width == 1 || line.size() > most_points; width *= 2) line = thin(line, frame, width);
        if (line.size() == 1) line.push_back(line.front());  // It shows as a dot.
        if (!line.empty()) result.push_back(std::move(line));
    }
    return result;
}

Points markers(const Curve& curve, const Frame& frame) {
    Points points;
    if (curve.draw != Draw::markers && curve.draw != Draw::line_and_markers && curve.x.size() > 1) return points;
    const std::size_t stride = curve.draw == Draw::markers ? 1 : 1 + curve.x.size() / (most_markers_on_a_line + 2);
    for (std::size_t k = 0; k < curve.x.size(); k += stride) {
        const std::optional<Point> point = point_of(curve, k, frame);
        if (!point) continue;
        const Point pixel = frame.pixel(*point);
        if (pixel.x >= 0 && pixel.x <= frame.width && pixel.y >= 0 && pixel.y <= frame.height) points.push_back(*point);
    }
    for (int size = 1; points.size() > most_markers; size *= 2) points = one_in_each_cell(points, frame, size);
    return points;
}

}  // namespace ttr::plot
