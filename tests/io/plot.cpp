#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "ttr/io/plot/layout.hpp"

using namespace ttr::plot;

namespace {

Figure figure_of(Curve curve, Axis y = {}) {
    return {.panels = {{.y = std::move(y), .curves = {std::move(curve)}}}};
}

Frame frame_of(const Figure& figure) {
    return lay_out(figure).panels.front().frame;
}

std::vector<Points> lines_of(const Figure& figure) {
    return lines(figure.panels.front().curves.front(), frame_of(figure));
}

}  // namespace

TEST_CASE("an axis holds its data and has distinct ticks, at any scale and spread") {
    std::mt19937 random(4);
    std::uniform_real_distribution<double> uniform(0, 1);
    for (int trial = 0; trial < 5000; ++trial) {
        const double low = std::pow(10.0, 600 * uniform(random) - 295) * (trial % 4 == 0 ? -1 : 1);
        const double high = low + std::abs(low) * std::pow(10.0, 20 * uniform(random) - 18);
        const Scale scale = low > 0 && trial % 3 == 0 ? Scale::log10 : Scale::linear;
        const Ruler ruler({.scale = scale}, Range{low, high});
        CAPTURE(low);
        CAPTURE(high);
        REQUIRE(ruler.fraction(ruler.coordinate(low)) > -1e-6);
        REQUIRE(ruler.fraction(ruler.coordinate(high)) < 1 + 1e-6);
        const std::vector<Tick> ticks = ruler.ticks(320);
        REQUIRE(ticks.size() >= 2);
        REQUIRE(ticks.size() <= 8);
        REQUIRE(ticks[0].label.plain != ticks[1].label.plain);
        if (scale == Scale::linear) REQUIRE(text_width(ticks[0].label.plain) <= text_width("-0.00001"));
    }
}

TEST_CASE("the label of an axis says what its ticks leave out") {
    const Ruler tiny({.label = {"t"}}, Range{0, 3e-9});
    CHECK(tiny.label().plain == "t, in units of 10⁻⁹");
    CHECK(tiny.coordinate(2e-9) == doctest::Approx(2));
    const Ruler narrow({.label = {"u"}}, Range{-5.0000004, -5});
    CHECK(narrow.label().plain == "u + 5, in units of 10⁻⁷");
    CHECK(narrow.coordinate(-5.0000003) == doctest::Approx(-3));
}

TEST_CASE("thinning a million points keeps each spike") {
    Curve curve;
    for (int k = 0; k < 1'000'000; ++k) {
        curve.x.push_back(k);
        curve.y.push_back(std::sin(k));
    }
    curve.y[123'457] = 9;
    curve.y[123'458] = -7;
    const std::vector<Points> pieces = lines_of(figure_of(curve));
    REQUIRE(pieces.size() == 1);
    CHECK(pieces[0].size() <= 4 * 541);
    const auto [lowest, highest] = std::ranges::minmax(pieces[0], {}, &Point::y);
    CHECK(lowest.y == -7);
    CHECK(highest.y == 9);
}

TEST_CASE("a zero on a logarithmic axis leaves a gap, and a lone point is still drawn") {
    const auto pieces = lines_of(figure_of({.x = {0, 1, 2, 3}, .y = {1, 10, 0, 100}}, {.scale = Scale::log10}));
    REQUIRE(pieces.size() == 2);
    CHECK(pieces[0].back().y == doctest::Approx(1));
    REQUIRE(pieces[1].size() == 2);
    CHECK(pieces[1].back().y == doctest::Approx(2));
}

TEST_CASE("a line that leaves the frame keeps its slope") {
    const auto pieces = lines_of(figure_of({.x = {0, 1}, .y = {0, 1e6}}, {.range = Range{0, 1}}));
    const Point last = pieces.at(0).back();
    CHECK(last.y > 1);
    CHECK(last.y < 1.1);
    CHECK(last.y / last.x == doctest::Approx(1e6));
}

TEST_CASE("with equal aspect a unit is as long on both axes") {
    for (const double height : {1e-8, 0.02, 0.9, 3.0, 50.0, 2e4, 1e9}) {
        Figure figure = figure_of({.x = {0, 2}, .y = {0, height}});
        figure.panels[0].has_equal_aspect = true;
        const Frame frame = frame_of(figure);
        CHECK(frame.x.length() * frame.x.unit() / frame.width ==
              doctest::Approx(frame.y.length() * frame.y.unit() / frame.height).scale(0));
        CHECK(std::max(frame.x.length(), frame.y.length()) < 1e5);
    }
}

TEST_CASE("CSV has each finite point, and quotes names") {
    const Figure figure = figure_of({.name = {"=f(a,b)"}, .x = {0, 1, 2}, .y = {0.125, NAN, 1e25}});
    CHECK(csv(figure, 6) == "panel,curve,x,y\n1,\"'=f(a,b)\",0,0.125\n1,\"'=f(a,b)\",2,1e+25\n");
}
