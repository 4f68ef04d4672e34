#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "ttr/io/escape.hpp"
#include "ttr/io/plot/layout.hpp"
#include "ttr/io/utf8.hpp"

namespace ttr::plot {
namespace {

// The room around a frame, in pixels.
constexpr double left_margin = 80;
constexpr double right_margin = 24;
constexpr double bottom_margin = 56;
constexpr double legend_row = 22;

/// A character of Unicode's superscripts or subscripts as an ordinary one, and how far down it stands.
std::pair<char32_t, int> unshift(char32_t code) {
    constexpr std::u32string_view ordinary = U"0123456789−n";
    if (const auto k = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ").find(code); k < ordinary.size()) return {ordinary[k], -5};
    if (const auto k = std::u32string_view(U"₀₁₂₃₄₅₆₇₈₉₋ₙ").find(code); k < ordinary.size()) return {ordinary[k], 3};
    return {code, 0};
}

/// Few fonts have all the superscripts, and a mix of fonts looks ragged. So they are set as small ordinary digits.
std::string text(std::string_view attributes, std::string_view content) {
    std::string result = fmt::format("<text {}><tspan>", attributes);
    int level = 0;
    while (!content.empty()) {
        const auto [code, down] = unshift(io::take_utf8(content).value_or(U'\uFFFD'));
        if (down != level) {
            result += fmt::format(R"(</tspan><tspan dy="{}"{}>)", down - level, down == 0 ? "" : R"( font-size="10")");
        }
        level = down;
        std::string character;
        io::append_utf8(character, code);
        result += io::escape_xml(character);
    }
    return result + "</tspan></text>\n";
}

std::string text_at(Point at, std::string_view anchor, std::string_view content) {
    return text(fmt::format(R"(x="{:.1f}" y="{:.1f}" text-anchor="{}")", at.x, at.y, anchor), content);
}

/// The colour mixed with white. Transparency would darken where regions overlap.
std::string fill_colour(const Style& style) {
    std::string result = "#";
    for (std::size_t k = 0; k < 6; k += 2) {
        const int full = std::stoi(std::string(style.colour.substr(k, 2)), nullptr, 16);
        result += fmt::format("{:02X}", std::lround(std::lerp(255, full, tint)));
    }
    return result;
}

std::string line(const Pen& pen, const Points& pixels) {
    std::string path;
    for (const Point pixel : pixels) path += fmt::format("{}{:.1f},{:.1f}", path.empty() ? "M" : " ", pixel.x, pixel.y);
    const Style& style = pen.style;
    return fmt::format(
        "<path fill=\"{}\" stroke=\"#{}\" stroke-width=\"{}\"{} d=\"{}{}\"/>\n",
        pen.is_region() ? fill_colour(style) : "none", style.colour, style.line_width,
        style.dashes.empty() ? "" : fmt::format(R"( stroke-dasharray="{}")", fmt::join(style.dashes, " ")), path,
        pen.is_region() ? "Z" : "");
}

std::string marker(const Style& style, Point pixel) {
    // In the order of Marker, each from its centre.
    constexpr std::array outlines{"m-3.6,0a3.6,3.6 0 1 0 7.2,0a3.6,3.6 0 1 0 -7.2,0",
                                  "m-3.3,-3.3h6.6v6.6h-6.6",
                                  "m0,-4.8l4.2,7.2h-8.4",
                                  "m0,-4.8l3.8,4.8l-3.8,4.8l-3.8,-4.8",
                                  "m0,4.8l4.2,-7.2h-8.4",
                                  "m0,-4.2l4,2.9l-1.5,4.7h-5l-1.5,-4.7"};
    return fmt::format("<path fill=\"#{}\" d=\"M{:.1f},{:.1f}{}z\"/>\n", style.colour, pixel.x, pixel.y,
                       outlines.at(static_cast<std::size_t>(style.marker)));
}

std::string axes(const PanelLayout& panel) {
    const Frame& frame = panel.frame;
    std::string grid;
    std::string labels;
    for (const Tick& tick : frame.x.ticks(frame.width)) {
        const double x = frame.pixel({tick.coordinate, 0}).x;
        grid += fmt::format("M{:.1f},0V{}", x, frame.height);
        labels += text_at({x, frame.height + 20}, "middle", tick.label.plain);
    }
    for (const Tick& tick : frame.y.ticks(frame.height)) {
        const double y = frame.pixel({0, tick.coordinate}).y;
        grid += fmt::format("M0,{:.1f}H{}", y, frame.width);
        labels += text_at({-7, y + 5}, "end", tick.label.plain);
    }
    std::string minor;
    for (const double at : frame.x.minor_ticks(frame.width)) {
        minor += fmt::format("M{:.1f},{}v-4", frame.pixel({at, 0}).x, frame.height);
    }
    for (const double at : frame.y.minor_ticks(frame.height))
        minor += fmt::format("M0,{:.1f}h4", frame.pixel({0, at}).y);
    if (!minor.empty()) labels += fmt::format("<path stroke=\"#666666\" stroke-width=\"0.8\" d=\"{}\"/>\n", minor);
    labels += text_at({frame.width / 2, frame.height + 43}, "middle", frame.x.label().plain);
    labels +=
        text(fmt::format(R"svg(transform="translate(-60,{}) rotate(-90)" text-anchor="middle")svg", frame.height / 2),
             frame.y.label().plain);
    if (!panel.title.plain.empty()) labels += text_at({frame.width / 2, -12}, "middle", panel.title.plain);
    return fmt::format("<path stroke=\"#E4E4E4\" d=\"{}\"/>\n{}", grid, labels);
}

std::string draw_panel(const PanelLayout& panel, Point corner) {
    const Frame& frame = panel.frame;
    std::string curves;
    std::string marks;
    for (const Pen& pen : panel.pens) {
        for (Points& piece : lines(*pen.curve, frame)) {
            for (Point& point : piece) point = frame.pixel(point);
            curves += line(pen, piece);
        }
        for (const Point point : markers(*pen.curve, frame)) marks += marker(pen.style, frame.pixel(point));
    }
    // An inner <svg> clips without an id, which could clash when several figures stand in one page. It reaches
    // a pixel past the frame, so that a curve along an edge still shows.
    return fmt::format(
        "<g transform=\"translate({0},{1})\">\n{2}"
        "<rect width=\"{3}\" height=\"{4}\" fill=\"none\" stroke=\"#000000\" stroke-width=\"0.8\"/>\n"
        "<svg x=\"-1\" y=\"-1\" width=\"{5}\" height=\"{6}\" viewBox=\"-1 -1 {5} {6}\">\n{7}</svg>\n{8}</g>\n",
        corner.x, corner.y, axes(panel), frame.width, frame.height, frame.width + 2, frame.height + 2, curves, marks);
}

std::string legend_entry(const Pen& pen, Point at) {
    std::string result;
    if (pen.is_region()) {
        result = line(pen, {{at.x, at.y - 6}, {at.x + 30, at.y - 6}, {at.x + 30, at.y + 6}, {at.x, at.y + 6}});
    } else if (pen.has_line()) {
        result = line(pen, {at, {at.x + 30, at.y}});
    }
    if (pen.has_markers()) result += marker(pen.style, {at.x + 15, at.y});
    return result + text_at({at.x + 37, at.y + 5}, "start", pen.curve->name.plain);
}

std::string legend(const Layout& layout, Point top_centre) {
    std::vector<double> widths(layout.legend_columns, 0);
    for (std::size_t k = 0; k < layout.legend.size(); ++k) {
        double& width = widths[k % widths.size()];
        width = std::max(width, std::round(text_width(layout.legend[k].curve->name.plain)) + 56);
    }
    double left = top_centre.x + 8;
    for (const double width : widths) left -= width / 2;
    std::string result;
    Point at{left, top_centre.y + legend_row / 2};
    for (std::size_t k = 0; k < layout.legend.size(); ++k) {
        if (k > 0 && k % widths.size() == 0) at = {left, at.y + legend_row};
        result += legend_entry(layout.legend[k], at);
        at.x += widths[k % widths.size()];
    }
    return result;
}

}  // namespace

std::string svg(const Figure& figure) {
    const Layout layout = lay_out(figure);
    const bool has_title = std::ranges::any_of(figure.panels, [](const Panel& p) { return !p.title.plain.empty(); });
    const double top = has_title ? 36 : 16;
    std::string body;
    double width = 0;
    for (const PanelLayout& panel : layout.panels) {
        body += draw_panel(panel, {width + left_margin + (layout.frame_width - panel.frame.width) / 2, top});
        width += left_margin + layout.frame_width + right_margin;
    }
    double height = top + layout.panels.front().frame.height + bottom_margin;
    body += legend(layout, {(width + left_margin - right_margin) / 2, height});
    const std::size_t rows = (layout.legend.size() + layout.legend_columns - 1) / layout.legend_columns;
    height += legend_row * static_cast<double>(rows) + 8;
    return fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\" role=\"img\" "
        "font-family=\"Helvetica, Arial, sans-serif\" font-size=\"14\" stroke-linecap=\"round\" "
        "stroke-linejoin=\"round\">\n<desc>{2}</desc>\n<rect width=\"{0}\" height=\"{1}\" "
        "fill=\"#FFFFFF\"/>\n{3}</svg>\n",
        width, height, io::escape_xml(figure.description), body);
}

}  // namespace ttr::plot
