#include "ttr/io/plot/layout.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

#include "ttr/io/utf8.hpp"

namespace ttr::plot {
namespace {

constexpr double character_width = 7.6;

Style style_of(const Curve& curve, std::size_t place) {
    // Okabe and Ito's colours, which the colour-blind tell apart, ordered so that neighbours differ in lightness.
    static const std::array<Style, style_count> styles{{{"0072B2", {}, Marker::circle, 1.6},
                                                        {"E69F00", {7, 4}, Marker::square, 1.8},
                                                        {"000000", {0.5, 3.5}, Marker::triangle, 1.8},
                                                        {"009E73", {8, 4, 0.5, 4}, Marker::diamond, 1.6},
                                                        {"D55E00", {3, 4}, Marker::inverted_triangle, 1.6},
                                                        {"CC79A7", {13, 4}, Marker::pentagon, 1.6}}};
    if (curve.draw == Draw::guide && !curve.style) return {"666666", {}, Marker::circle, 0.9};
    Style style = styles.at((curve.style ? static_cast<std::size_t>(*curve.style) : place) % styles.size());
    if (curve.draw == Draw::guide) style = {"666666", style.dashes, style.marker, 0.9};
    return style;
}

bool is_shown(double value, const Axis& axis) {
    return std::isfinite(value) && (axis.scale == Scale::linear || value > 0);
}

Ruler fit(const Panel& panel, const Axis& axis, std::vector<double> Curve::*values) {
    std::optional<Range> data;
    for (const Curve& curve : panel.curves) {
        for (const double value : curve.*values) {
            if (!is_shown(value, axis)) continue;
            data = data ? Range{std::min(data->low, value), std::max(data->high, value)} : Range{value, value};
        }
    }
    return {axis, data};
}

void make_aspect_equal(Frame& frame) {
    const double shape = frame.x.length() / frame.y.length() * (frame.x.unit() / frame.y.unit());
    frame.width = std::round(std::clamp(shape * frame.height, 0.8 * frame.height, frame.width));
    if (shape * frame.height > frame.width) {
        frame.y.widen_to(frame.x, frame.height / frame.width);
    } else {
        frame.x.widen_to(frame.y, frame.width / frame.height);
    }
}

/// Cuts a user's long text short.
Label shortened(const Label& label, double width) {
    if (!label.latex.empty() || text_width(label.plain) <= width) return label;
    std::string_view rest = label.plain;
    for (int count = 1; count * character_width < width && !rest.empty(); ++count) io::take_utf8(rest);
    return {label.plain.substr(0, label.plain.size() - rest.size()) + "…"};
}

std::size_t legend_columns(const std::vector<Pen>& legend, double width) {
    constexpr double sample_width = 56;
    double widest = 0;
    for (const Pen& pen : legend) widest = std::max(widest, text_width(pen.curve->name.plain));
    const auto most = std::max<std::size_t>(1, static_cast<std::size_t>(width / (widest + sample_width)));
    const std::size_t rows = std::max<std::size_t>(1, (legend.size() + most - 1) / most);
    return std::max<std::size_t>(1, (legend.size() + rows - 1) / rows);
}

}  // namespace

double text_width(std::string_view text) {
    double width = 0;
    for (; !text.empty(); io::take_utf8(text)) width += character_width;
    return width;
}

Layout lay_out(const Figure& figure) {
    if (figure.panels.empty()) throw std::invalid_argument("a figure needs a panel");
    const bool is_single = figure.panels.size() == 1;
    Layout layout{.frame_width = is_single ? 540.0 : 360.0, .panels = {}, .legend = {}, .legend_columns = 1};
    for (const Panel& panel : figure.panels) {
        Frame frame{fit(panel, panel.x, &Curve::x), fit(panel, panel.y, &Curve::y), layout.frame_width,
                    is_single ? 360.0 : 320.0};
        if (panel.has_equal_aspect) make_aspect_equal(frame);
        std::vector<Pen> pens;
        for (const Curve& curve : panel.curves) {
            pens.push_back({&curve, style_of(curve, pens.size())});
            const auto has_this_name = [&](const Pen& pen) { return pen.curve->name.plain == curve.name.plain; };
            if (!curve.name.plain.empty() && std::ranges::none_of(layout.legend, has_this_name)) {
                layout.legend.push_back(pens.back());
            }
        }
        std::reverse(pens.begin(),
                     std::stable_partition(pens.begin(), pens.end(), [](const Pen& pen) { return pen.is_region(); }));
        // The reader's font may be wider than the estimate.
        layout.panels.push_back({shortened(panel.title, 0.88 * layout.frame_width), frame, pens});
    }
    layout.legend_columns =
        legend_columns(layout.legend, layout.frame_width * static_cast<double>(layout.panels.size()));
    return layout;
}

}  // namespace ttr::plot
