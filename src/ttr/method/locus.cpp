#include "ttr/method/locus.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/number/work_limit.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr::method {
namespace {

using Complex = std::complex<double>;
using Path = Region::Path;
using std::numbers::pi;

/// delta on the unit circle, in double.
class Locus {
public:
    explicit Locus(const Definition& method) {
        if (method.optimal_order) {
            above_ = double_values(*method.optimal_order, Basis::power);
            below_ = {1};
            return;
        }
        Rational scale;
        for (const Rational& q : method.denominator.coefficients()) scale = std::max(scale, abs(q));
        for (const Rational& p : method.numerator.coefficients()) above_.push_back((p / scale).to_double());
        for (const Rational& q : method.denominator.coefficients()) below_.push_back((q / scale).to_double());
    }

    Complex operator()(double theta) const {
        TimeLimit::poll();
        const Complex zeta = std::polar(1.0, theta);
        return horner(above_, zeta) / horner(below_, zeta);
    }

    /// Whether the denominator changes so much between the two angles that a pole may lie near.
    [[nodiscard]] bool may_pass_pole(double from, double to) const {
        const Complex a = horner(below_, std::polar(1.0, from));
        const Complex b = horner(below_, std::polar(1.0, to));
        return 2 * std::abs(a - b) > std::min(std::abs(a), std::abs(b));
    }

    /// At theta = pi k/n for k = 0..n, with several points to each wave.
    [[nodiscard]] Path upper_half() const {
        const auto n = static_cast<long>(1024 + 2 * std::max(above_.size(), below_.size()));
        Path values;
        for (long k = 0; k <= n; ++k) values.push_back((*this)(pi * static_cast<double>(k) / static_cast<double>(n)));
        return values;
    }

private:
    static Complex horner(const std::vector<double>& a, Complex zeta) {
        Complex sum;
        for (std::size_t k = a.size(); k-- > 0;) sum = sum * zeta + a[k];
        return sum;
    }

    std::vector<double> above_;
    std::vector<double> below_;
};

/// A square around 0 and the locus. If a pole throws the locus far out, the square holds most of it.
Region framed(const Path& samples, bool has_poles) {
    std::vector<double> sizes;
    for (const Complex z : samples) sizes.push_back(std::isfinite(std::abs(z)) ? std::abs(z) : HUGE_VAL);
    std::ranges::sort(sizes);
    const double median = sizes[sizes.size() / 2];
    Region region;
    if (has_poles && sizes.back() > 20 * median) {
        region.half_width = 2.5 * median;
    } else {
        double left = 0;
        double right = 0;
        double top = 0;
        for (const Complex z : samples) {
            left = std::min(left, z.real());
            right = std::max(right, z.real());
            top = std::max(top, std::abs(z.imag()));
        }
        region.centre = (left + right) / 2;
        region.half_width = std::isfinite(sizes.back()) ? 1.25 * std::max(top, (right - left) / 2) : HUGE_VAL;
    }
    if (region.half_width < 1e-100 || region.half_width > 1e100) {
        throw InputError("delta is too large or too small to be drawn. Scale it, or leave out --plot.");
    }
    return region;
}

/// Follows the locus in steps too small to see. Far points are drawn in to a circle around the square, and joined
/// along it. Which way round does not matter: that changes the count of crossings alike in all of the square.
class Tracer {
public:
    Tracer(const Locus& locus, double half_width) : locus_(locus), step_(half_width / 100), far_(20 * half_width) {}

    Path closed_path(const Path& samples) {
        const double spacing = pi / static_cast<double>(samples.size() - 1);
        path_ = {drawn_in(samples[0])};
        for (std::size_t k = 1; k < samples.size(); ++k) {
            go_to(drawn_in(samples[k]), spacing * static_cast<double>(k), spacing);
        }
        // A pole at -1 or 1 leaves an end off the real axis, so the mirror image is joined on in the same way.
        for (std::size_t k = path_.size(); k-- > 0;) join(std::conj(path_[k]));
        join(path_.front());
        return path_;
    }

private:
    [[nodiscard]] Complex drawn_in(Complex z) const {
        if (!std::isfinite(std::abs(z))) return far_;
        return std::abs(z) > far_ ? std::polar(far_, std::arg(z)) : z;
    }

    [[nodiscard]] bool is_far(Complex z) const { return std::abs(z) > far_ / 2; }

    void go_to(Complex end, double theta, double span) {
        constexpr double least_span = 1e-12;
        const Complex start = path_.back();
        const double allowed = is_far(start) && is_far(end) ? far_ / 4 : step_;
        const bool is_smooth = std::abs(end - start) <= allowed && !locus_.may_pass_pole(theta - span, theta);
        if (is_smooth || span < least_span || (is_far(start) && is_far(end) && span < 1e-5)) {
            join(end);
            return;
        }
        go_to(drawn_in(locus_(theta - span / 2)), theta - span / 2, span / 2);
        go_to(end, theta, span / 2);
    }

    void join(Complex end) {
        const Complex start = path_.back();
        if (is_far(start) && is_far(end)) {
            const double turn = std::arg(end / start);
            if (std::abs(turn) > pi / 2) path_.push_back(start * std::polar(1.0, turn / 2));
        }
        path_.push_back(end);
    }

    const Locus& locus_;
    double step_;
    double far_;
    Path path_;
};

}  // namespace

Region framed_locus(const Definition& method) {
    const Locus locus(method);
    const Path samples = locus.upper_half();
    Region region = framed(samples, method.denominator.degree() > 0);
    region.locus = Tracer(locus, region.half_width).closed_path(samples);
    return region;
}

}  // namespace ttr::method
