#include "ttr/symbol/special_enclosure.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cmath>
#include <complex>
#include <functional>
#include <random>
#include <string>
#include <vector>

#include "ttr/formula/parser.hpp"
#include "ttr/symbol/precise.hpp"

using namespace ttr;
using formula::Function;
using symbol::Box;
using Complex = std::complex<double>;

namespace {

struct Case {
    std::string text;
    std::function<symbol::Enclosure(const Box&)> enclose;
    /// Whether it is analytic on the box.
    std::function<bool(const Box&)> admits;
};

std::vector<Case> cases() {
    const auto everywhere = [](const Box&) { return true; };
    const auto off_cut = [](const Box& z) { return !z.touches_cut(); };
    std::vector<Case> list{
        {"erf(s)", [](const Box& z) { return special_function(Function::erf, z); }, everywhere},
        {"erfc(s)", [](const Box& z) { return special_function(Function::erfc, z); }, everywhere},
        {"gamma(s)", [](const Box& z) { return special_function(Function::gamma, z); }, off_cut},
        {"atan(s)", [](const Box& z) { return symbol::enclose_atan(z); }, std::not_fn(symbol::may_meet_cut_of_atan)}};
    for (const double nu : {0.0, 1.0, -3.0, 12.0, 0.5, -0.75, 2.25, -2.5}) {
        const Box order = Box::around(nu);
        const bool is_integer = nu == std::round(nu);
        for (const Function kind : {Function::besseli, Function::besselj}) {
            list.push_back({fmt::format("bessel{}({},s)", kind == Function::besseli ? 'i' : 'j', nu),
                            [=](const Box& z) {
                                return enclose_bessel(kind, order, is_integer, {1, 1, z});
                            },
                            [=](const Box& z) { return is_integer || off_cut(z); }});
        }
        list.push_back({fmt::format("besselk({},s)", nu),
                        [=](const Box& z) {
                            return enclose_besselk(order, {1, 1, z});
                        },
                        off_cut});
    }
    return list;
}

}  // namespace

TEST_CASE("the enclosure of a special function holds Arb's values, on boxes of any width") {
    std::mt19937_64 random(3);
    std::uniform_real_distribution<double> unit;
    for (const Case& tested : cases()) {
        const formula::Expression function = formula::parse_expression(tested.text, formula::Dialect::symbol);
        for (int trial = 0; trial < 300; ++trial) {
            const Complex a = std::polar(std::pow(10.0, 4 * unit(random) - 2), 6.28 * unit(random));
            const double size = std::abs(a) * std::pow(10.0, 0.5 - 2.5 * unit(random));
            const auto reach = [&] { return size * std::pow(unit(random), 3); };
            const Box box{{a.real() - reach(), a.real() + reach()}, {a.imag() - reach(), a.imag() + reach()}};
            const Complex exact = symbol::to_last_bit(*function, a);
            if (!tested.admits(box) || !symbol::is_finite(exact) || std::abs(exact) < 1e-300) continue;
            const Box value = tested.enclose(box).value();
            INFO(fmt::format("{} at s = {} + {}i", tested.text, a.real(), a.imag()));
            REQUIRE((value.real.contains(exact.real()) && value.imag.contains(exact.imag())));
        }
    }
}

TEST_CASE("each special function has a finite bound on a wide box around the real axis") {
    for (const Case& tested : cases()) {
        for (const Box box : {Box{{1, 100}, {-10, 10}}, Box{{-30, 50}, {-0.5, 0.5}}, Box{{0.5, 2}, {-1, 1}}}) {
            INFO(tested.text, " from ", box.real.low);
            if (tested.admits(box)) CHECK(std::isfinite(tested.enclose(box).value().radius()));
        }
    }
    CHECK(symbol::enclose_bessel(Function::besselj, {}, true, {1, 1, {{-1e3, 1e3}, {-1, 1}}}).value().radius() < 4);
}
