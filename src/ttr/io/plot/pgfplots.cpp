#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <cmath>

#include "ttr/io/escape.hpp"
#include "ttr/io/plot/layout.hpp"

namespace ttr::plot {
namespace {

constexpr double points_per_pixel = 0.55;
/// The room for the labels beside a frame, in em.
constexpr double margin = 5.6;

/// The value at a coordinate. A power is put together as text, as the end of an axis may lie past the largest double.
std::string number(const Ruler& ruler, double coordinate) {
    if (ruler.base() == 0) return fmt::format("{:.6g}", std::round(coordinate * 1e9) / 1e9 + 0.0);
    const double decades = coordinate * std::log10(ruler.base());
    const double exponent = std::floor(decades + 1e-9);
    return fmt::format("{:.6g}e{}", std::pow(10.0, decades - exponent), std::lround(exponent));
}

std::string colour(const Style& style) {
    return fmt::format("ttr{}", style.colour);
}

std::string line_options(const Pen& pen) {
    std::string result =
        fmt::format("draw={}, line width={:.2f}pt", colour(pen.style), pen.style.line_width * points_per_pixel);
    for (std::size_t k = 0; k < pen.style.dashes.size(); ++k) {
        result += fmt::format("{}{} {:.1f}pt", k == 0 ? ", dash pattern=" : " ", k % 2 == 0 ? "on" : "off",
                              pen.style.dashes[k] * points_per_pixel);
    }
    if (pen.is_region()) result += fmt::format(", fill={}!{}", colour(pen.style), std::lround(100 * tint));
    return result;
}

std::string marker_options(const Style& style) {
    // In the order of Marker.
    constexpr std::array shapes{"*, mark size=1.8pt",         "square*, mark size=1.6pt",
                                "triangle*, mark size=2.4pt", "diamond*, mark size=2.4pt",
                                "triangle*, mark size=2.4pt", "pentagon*, mark size=2.1pt"};
    return fmt::format("mark={0}, mark options={{solid, thin, draw={1}, fill={1}{2}}}",
                       shapes.at(static_cast<std::size_t>(style.marker)), colour(style),
                       style.marker == Marker::inverted_triangle ? ", rotate=180" : "");
}

std::string add_plot(const std::string& options, const Points& points, const Frame& frame, bool is_closed) {
    std::string result = fmt::format("\\addplot[forget plot, {}] coordinates {{", options);
    for (std::size_t k = 0; k < points.size(); ++k) {
        result += fmt::format("{}({},{})", k % 5 == 0 ? "\n  " : " ", number(frame.x, points[k].x),
                              number(frame.y, points[k].y));
    }
    return result + (is_closed ? "} -- cycle;\n" : "};\n");
}

std::string axis_options(char name, const Ruler& ruler, double pixels) {
    std::vector<std::string> places;
    std::vector<std::string> labels;
    for (const Tick& tick : ruler.ticks(pixels)) {
        places.push_back(number(ruler, tick.coordinate));
        labels.push_back("{" + latex_of(tick.label) + "}");
    }
    std::vector<std::string> minor;
    for (const double at : ruler.minor_ticks(pixels)) minor.push_back(number(ruler, at));
    return (minor.empty() ? "" : fmt::format("  minor {}tick={{{}}},\n", name, fmt::join(minor, ","))) +
           fmt::format(
               "  {0}mode={1}, {0}min={2}, {0}max={3}, {0}label={{{4}}},\n  {0}tick={{{5}}},\n  "
               "{0}ticklabels={{{6}}},\n",
               name, ruler.base() == 0 ? "normal" : "log", number(ruler, ruler.ends().low),
               number(ruler, ruler.ends().high), ruler.label().latex, fmt::join(places, ","), fmt::join(labels, ","));
}

std::string curves(const PanelLayout& panel) {
    std::string result;
    for (const Pen& pen : panel.pens) {
        for (const Points& piece : lines(*pen.curve, panel.frame)) {
            // Unlike SVG, pgfplots draws nothing for a line of no length.
            const bool is_dot = piece.size() == 2 && piece[0].x == piece[1].x && piece[0].y == piece[1].y;
            const std::string dot = is_dot ? ", solid, mark=*, mark size=0.1pt" : "";
            result += add_plot(line_options(pen) + dot, piece, panel.frame, pen.is_region());
        }
        if (const Points points = markers(*pen.curve, panel.frame); !points.empty()) {
            result += add_plot("only marks, " + marker_options(pen.style), points, panel.frame, false);
        }
    }
    // pgfplots ignores the limits of an axis that holds no plot.
    const Point corner{panel.frame.x.ends().low, panel.frame.y.ends().low};
    return result.empty() ? add_plot("draw=none", {corner}, panel.frame, false) : result;
}

std::string legend(const Layout& layout) {
    std::string result;
    for (const Pen& pen : layout.legend) {
        std::string options = pen.has_line() ? line_options(pen) : "only marks";
        if (pen.has_markers()) options += ", " + marker_options(pen.style);
        result += fmt::format("\\addlegendimage{{{}{}}}\n\\addlegendentry{{{}}}\n",
                              pen.is_region() ? "area legend, " : "", options, latex_of(pen.curve->name));
    }
    return result;
}

std::string axis(const Layout& layout, std::size_t index) {
    const PanelLayout& panel = layout.panels[index];
    const Frame& frame = panel.frame;
    const auto count = static_cast<double>(layout.panels.size());
    // Lengths are shares of \ttrwidth, the room of one frame.
    std::string result = fmt::format(
        "\\begin{{axis}}[\n  scale only axis, width={:.4f}*\\ttrwidth, height={:.4f}*\\ttrwidth, anchor=south,\n"
        "  at={{({{{}*(\\ttrwidth+{}em)}},0)}},\n"
        "  grid=major, grid style={{black!10}}, major tick length=0pt, tick pos=left, scaled ticks=false,\n"
        "  line cap=round, line join=round, title={{{}}}, title style={{yshift=-1ex}},\n",
        frame.width / layout.frame_width, frame.height / layout.frame_width, index, margin, latex_of(panel.title));
    result += axis_options('x', frame.x, frame.width) + axis_options('y', frame.y, frame.height);
    const bool has_legend = index + 1 == layout.panels.size() && !layout.legend.empty();
    if (!has_legend) return result + "]\n" + curves(panel) + "\\end{axis}\n";
    result += fmt::format(
        "  legend columns={}, legend cell align=left,\n"
        "  legend style={{draw=none, at={{(0.5,0)}}, anchor=north, xshift={{{}*(\\ttrwidth+{}em)}}, yshift=-3.2em,\n"
        "    /tikz/every even column/.append style={{column sep=0.8em}}}},\n",
        layout.legend_columns, (1 - count) / 2, margin);
    return result + "]\n" + curves(panel) + legend(layout) + "\\end{axis}\n";
}

}  // namespace

std::string pgfplots(const Figure& figure) {
    const Layout layout = lay_out(figure);
    std::string result = figure.description.empty() ? "" : fmt::format("% {}\n", io::escape_latex(figure.description));
    result += fmt::format(
        "% Needs \\usepackage{{pgfplots}}.\n\\begin{{tikzpicture}}[font=\\footnotesize]\n\\pgfplotsset{{compat=1.16}}\n"
        "\\pgfmathsetlengthmacro{{\\ttrwidth}}{{\\linewidth/{}-{}em}}\n",
        layout.panels.size(), margin);
    for (const PanelLayout& panel : layout.panels) {
        for (const Pen& pen : panel.pens) {
            const std::string line =
                fmt::format("\\definecolor{{{}}}{{HTML}}{{{}}}\n", colour(pen.style), pen.style.colour);
            if (result.find(line) == std::string::npos) result += line;
        }
    }
    for (std::size_t index = 0; index < layout.panels.size(); ++index) result += axis(layout, index);
    return result + "\\end{tikzpicture}%\n";
}

}  // namespace ttr::plot
