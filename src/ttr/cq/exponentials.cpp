#include "ttr/cq/exponentials.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "ttr/cq/blocks.hpp"
#include "ttr/doubles.hpp"

namespace ttr::cq {
namespace {

std::optional<Pole> pole_inside(const Symbol& function, Complex centre, double radius) {
    constexpr std::size_t points = 64;
    std::array<Complex, points> units;
    std::array<Complex, points> places;
    std::array<Complex, points> values;
    for (std::size_t j = 0; j < points; ++j) {
        units[j] = std::polar(1.0, std::numbers::pi * static_cast<double>(2 * j + 1) / points);
        places[j] = centre + radius * units[j];
    }
    function(places, values);

    // A simple pole at centre + radius q makes the Laurent coefficients of index -1, -2, ... fall by the factor q.
    std::array<Complex, 8> laurent{};
    for (std::size_t j = 0; j < points; ++j) {
        Complex term = values[j] / static_cast<double>(points);
        for (Complex& coefficient : laurent) coefficient += term *= units[j];
    }
    const double rounding = eps * largest_part(values);
    const double noise = 16 * rounding * (1 + std::abs(centre) / radius);
    if (!std::isfinite(noise)) return std::nullopt;
    if (largest_part(laurent) <= noise) return Pole{centre, 0, radius * noise, radius};

    const Complex ratio = laurent[1] / laurent[0];
    const Complex q = std::abs(ratio) < 1e-2 ? ratio : 0;
    double defect = 0;
    for (std::size_t k = 1; k < laurent.size(); ++k)
        defect = std::max(defect, std::abs(laurent[k] - q * laurent[k - 1]));
    if (defect > noise) return std::nullopt;
    return Pole{centre + radius * q, radius * laurent[0], radius * (defect + rounding), radius};
}

}  // namespace

std::optional<Pole> simple_pole(const Symbol& function, Complex guess, bool is_real) {
    const double size = std::abs(guess);
    const bool is_on_axis = is_real && std::abs(guess.imag()) < 1e-6 * size;
    // The largest circle that holds nothing else gives the most digits.
    for (double radius = size / 4; radius > 1e-4 * size; radius /= 2) {
        std::optional<Pole> pole = pole_inside(function, is_on_axis ? guess.real() : guess, radius);
        if (pole && is_on_axis) return Pole{pole->place.real(), pole->residue.real(), pole->residue_error, radius};
        if (pole) return pole;
    }
    return std::nullopt;
}

long Hyperbola::nodes_within(double reach) const {
    return std::lround(std::acosh((1 + reach / size) / std::sin(angle)) / step);
}

std::vector<Exponential> Hyperbola::terms(const Symbol& function, std::span<const Pole> poles, bool is_real, long first,
                                          long last) const {
    std::vector<Complex> nodes;
    std::vector<Complex> shares;
    const double sine = size * std::sin(angle);
    const double cosine = size * std::cos(angle);
    for (long k = first; k < last; ++k) {
        const double u = (static_cast<double>(k) + 0.5) * step;
        nodes.emplace_back(size - sine * std::cosh(u), cosine * std::sinh(u));
        shares.push_back(step / (is_real ? 1 : 2) / std::numbers::pi *
                         Complex(cosine * std::cosh(u), sine * std::sinh(u)));
        if (is_real) continue;
        nodes.push_back(std::conj(nodes.back()));
        shares.push_back(std::conj(shares.back()));
    }
    std::vector<Complex> values(nodes.size());
    function(nodes, values);

    std::vector<Exponential> terms;
    for (std::size_t k = 0; k < nodes.size(); ++k) {
        for (const Pole& pole : poles) {
            values[k] -= pole.residue / (nodes[k] - pole.place);
            if (is_real && pole.place.imag() > 0)
                values[k] -= std::conj(pole.residue) / (nodes[k] - std::conj(pole.place));
        }
        terms.push_back({nodes[k], shares[k] * values[k]});
    }
    return terms;
}

Complex expm1(Complex z) {
    const double half_sine = std::sin(z.imag() / 2);
    return {std::expm1(z.real()) * std::cos(z.imag()) - 2 * half_sine * half_sine,
            std::exp(z.real()) * std::sin(z.imag())};
}

}  // namespace ttr::cq
