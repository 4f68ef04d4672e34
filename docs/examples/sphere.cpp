// A plane pulse meets the sound-soft unit sphere. The scattered field is the single-layer potential S(d/dt) phi, whose
// density solves V(d/dt) phi = -incident on the sphere. Functions on the sphere are vectors of Legendre modes.
#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <ttr/cq/operator.hpp>
#include <utility>

#include "legendre.hpp"
#include "mie_series.hpp"

namespace {

namespace cq = ttr::cq;
using cq::Complex;

constexpr int modes = 20;
constexpr Pulse pulse{.delay = 4, .width = 0.5};
// The field is observed at this distance from the centre: behind the sphere, beside it, and in front.
constexpr double radius = 2;
constexpr std::array cosines{1.0, 0.0, -1.0};
// Enough nodes for e^(-sr) at the largest frequency of the finest grid.
const std::vector<Node> rule = gauss_rule(300);
const cq::OperatorOptions options{.tolerance = 1e-8, .call_precision = 1e-13};

/// The single layer multiplies mode l by 1/(2R) times the integral of e^(-sr) P_l((1 + R^2 - r^2)/(2R)) over
/// R - 1 < r < R + 1, where R is the distance from the centre. At R = 1 this is V_l(s).
class SingleLayer {
public:
    explicit SingleLayer(double R) : R_(R) {
        for (const Node& node : rule)
            polynomials_.push_back(legendre(modes, (1 + R * R - std::pow(R + node.x, 2)) / (2 * R)));
    }

    std::vector<Complex> operator()(Complex s) const {
        std::vector<Complex> factors(modes);
        for (std::size_t k = 0; k < rule.size(); ++k) {
            const Complex wave = rule[k].weight / (2 * R_) * std::exp(-s * (R_ + rule[k].x));
            for (int l = 0; l < modes; ++l) factors[l] += wave * polynomials_[k][l];
        }
        return factors;
    }

private:
    double R_;
    std::vector<std::vector<double>> polynomials_;
};

/// The modes of -incident on the sphere, one time after the other.
std::vector<double> boundary_data(const std::vector<double>& times) {
    std::vector<double> data(times.size() * modes);
    for (const auto [z, weight] : rule) {
        const std::vector<double> p = legendre(modes, z);
        for (std::size_t n = 0; n < times.size(); ++n) {
            const double incident = pulse(times[n] - z);
            for (int l = 0; l < modes; ++l) data[n * modes + l] -= (l + 0.5) * weight * p[l] * incident;
        }
    }
    return data;
}

cq::OperatorResult trusted(cq::OperatorResult result) {
    for (const cq::Warning& warning : result.warnings) std::fprintf(stderr, "%s\n", warning.message.c_str());
    if (!result.is_trustworthy()) std::exit(1);
    return result;
}

/// The scattered field at the three points. A boundary element code would put its matrices into the two callbacks.
cq::OperatorResult scattered_field(const ttr::Method& method, cq::Grid grid) {
    const SingleLayer on_sphere(1);
    const auto invert_V = [&](Complex s, std::span<const Complex> g) {
        std::vector<Complex> density = on_sphere(s);
        for (int l = 0; l < modes; ++l) density[l] = g[l] / density[l];
        return density;
    };
    const SingleLayer outside(radius);
    const auto apply_S = [&](Complex s, std::span<const Complex> density) {
        const std::vector<Complex> factors = outside(s);
        std::vector<Complex> field(cosines.size());
        for (std::size_t point = 0; point < cosines.size(); ++point) {
            const std::vector<double> p = legendre(modes, cosines[point]);
            for (int l = 0; l < modes; ++l) field[point] += factors[l] * density[l] * p[l];
        }
        return field;
    };

    const std::vector<double> g = boundary_data(cq::sample_times(method, grid));
    const cq::OperatorResult density = trusted(cq::solve(invert_V, method, grid, {g, modes}, options));
    return trusted(cq::apply(apply_S, method, grid, density.as_data(), options));
}

double largest_error(const ttr::Method& method, cq::Grid grid) {
    const cq::OperatorResult field = scattered_field(method, grid);
    double error = 0;
    for (std::size_t point = 0; point < cosines.size(); ++point) {
        const MieSeries exact(pulse, radius, cosines[point]);
        for (long n = 0; n <= grid.steps; ++n)
            error = std::max(error, std::abs(field.at(n)[point] - exact(grid.time(n))));
    }
    return error;
}

}  // namespace

int main() {
    std::puts("steps  TTR4 error  order  BDF2 error  order  BDF2/TTR4");
    const auto errors = [](long steps) {
        const cq::Grid grid{.steps = steps, .end = 10};
        return std::array{largest_error(ttr::Method::ttr(4), grid), largest_error(ttr::Method::named("bdf2"), grid)};
    };
    std::array coarser = errors(100);
    for (const long steps : {200, 400, 800, 1600}) {
        const auto [ttr4, bdf2] = errors(steps);
        std::printf("%5ld  %10.2e  %5.2f  %10.2e  %5.2f  %9.2f\n", steps, ttr4, std::log2(coarser[0] / ttr4), bdf2,
                    std::log2(coarser[1] / bdf2), bdf2 / ttr4);
        coarser = {ttr4, bdf2};
    }

    // A step with m stages takes m times the solves.
    std::puts("\n     TTR4          Radau, 2 stages   Radau, 4 stages");
    std::puts("solves    error   solves    error   solves    error");
    for (const long samples : {200, 400}) {
        const char* separator = "";
        for (const ttr::Method& method : {ttr::Method::ttr(4), ttr::Method::radau(2), ttr::Method::radau(4)}) {
            const cq::Grid grid{.steps = samples / method.stages(), .end = 10};
            const std::size_t solves = cq::operator_cost(method, grid, options).calls;
            std::printf("%s%6zu %8.1e", std::exchange(separator, "   "), solves, largest_error(method, grid));
        }
        std::puts("");
    }
}
