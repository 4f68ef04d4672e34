#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "ttr/doubles.hpp"
#include "ttr/error.hpp"
#include "ttr/solution/piecewise.hpp"

namespace ttr::solution {
namespace {

constexpr double work_of_panel = 1e5;

double largest_of(std::span<const Complex> values) {
    double size = 0;
    for (const Complex value : values) {
        size =
            std::isfinite(std::abs(value)) ? std::max(size, std::abs(value)) : std::numeric_limits<double>::infinity();
    }
    return size;
}

/// Without the samples at the two ends, which come first.
Panel::Values at_nodes(std::span<const Complex> samples) {
    Panel::Values values;
    std::ranges::copy(samples.last(Panel::points), values.begin());
    return values;
}

}  // namespace

class Piecewise::Builder {
public:
    Builder(Piecewise& data, double end, double growth, double most_work)
        : most_panels_(static_cast<std::size_t>(most_work / work_of_panel)),
          data_(data),
          source_(*data.source_),
          end_(end),
          least_width_(4 * time_resolution * end),
          floor_(1e-3 / growth) {}

    /// Returns the intervals, away from the known breaks, that no panel resolves.
    std::vector<symbol::Interval> run() {
        data_.breaks_.clear();
        data_.panels_.clear();
        data_.mass_ = data_.mass_error_ = 0;
        for (const Rational& time : source_.breaks()) data_.breaks_.push_back(time.to_double());
        // A little more, so that a jump at the end time is seen.
        const double last = end_ * (1 + 64 * time_resolution);
        for (piece_ = 0; piece_ < data_.breaks_.size(); ++piece_) {
            const double begin = data_.breaks_[piece_];
            piece_end_ = piece_ + 1 < data_.breaks_.size() ? data_.breaks_[piece_ + 1] : end_;
            if (begin < end_ - data_.slack_) resolve(begin, piece_end_);
        }
        if (data_.breaks_.back() < end_ - data_.slack_ && jumps_at_end(last))
            unresolved_.push_back({end_ - least_width_, last});
        return std::move(unresolved_);
    }

private:
    [[nodiscard]] bool jumps_at_end(double last) const {
        if (source_.is_exact()) return false;
        const Complex after = source_.beside(Rational::from_double(last), -1, 64).to_complex();
        return std::abs(after - data_.panels_.back()(end_)) > 1e-9 * data_.size_;
    }

    void resolve(double begin, double end) {
        if (data_.panels_.size() > most_panels_) {
            if (source_.beside(Rational::from_double(begin), 1, 64).log2_upper() > 1000) {
                throw Obstacle(
                    fmt::format("the data pass 1e300 before t = {:.3g}, which is too close to the end of the doubles. "
                                "Change their unit",
                                begin));
            }
            throw Obstacle(fmt::format("the data vary too fast: {} panels reach only t = {:.3g}", most_panels_, begin));
        }
        if (fits(begin, end)) return;
        if (end - begin < 2 * least_width_) return add_sliver(begin, end);
        const double middle = begin + (end - begin) / 2;
        resolve(begin, middle);
        resolve(middle, end);
    }

    struct Bound {
        double size;
        /// The share of it by which the series may miss the data.
        double share;
    };

    /// On a box around an ellipse of Bernstein. Close to a multiple zero only a thin one avoids it, which is the last
    /// resort of the shortest panels.
    [[nodiscard]] Bound bound_around(double begin, double end) const {
        const double width = end - begin;
        Bound bound{};
        for (const double rho : {7.8, 3.0, 2.0, 1.4}) {
            const double reach = (rho + 1 / rho - 2) / 4 * width;
            const double height = (rho - 1 / rho) / 4 * width;
            bound = {source_.bound({{begin - reach, end + reach}, {-height, height}}),
                     4 * std::pow(rho, 1.0 - Panel::points) / (rho - 1)};
            if (std::isfinite(bound.size) || width >= 2 * least_width_ || follows_break(begin, end) ||
                precedes_break(begin, end))
                break;
        }
        return bound;
    }

    [[nodiscard]] bool follows_break(double begin, double end) const {
        return begin - data_.breaks_[piece_] < 3.5 * (end - begin);
    }

    [[nodiscard]] bool precedes_break(double begin, double end) const {
        return piece_ + 1 < data_.breaks_.size() && piece_end_ - end < 3.5 * (end - begin);
    }

    bool fits(double begin, double end) {
        const double width = end - begin;
        const auto [bound, share] = bound_around(begin, end);
        if (!std::isfinite(bound)) return false;

        // The two ends show a jump that lies outside all the nodes.
        const double inset = std::min(data_.slack_, width / 1024);
        const bool ends_at_break = end == piece_end_ && piece_ + 1 < data_.breaks_.size();
        std::array<double, Panel::points + 2> offsets{begin == data_.breaks_[piece_] ? inset : 0,
                                                      ends_at_break ? width - inset : width};
        std::ranges::transform(Panel::nodes(), offsets.begin() + 2, [width](double x) { return width * x; });
        std::array<Complex, Panel::points + 2> samples;
        const double negligible = floor_ * data_.size_ + 1e-270;
        const Rational anchor = Rational::from_double(begin);
        // Plain doubles show most misfits, at a small share of the cost of precise samples.
        double noise = source_.sample(anchor, offsets, samples, std::numeric_limits<double>::max());
        if (source_.is_exact() && noise > eps * std::max(256 * largest_of(samples), negligible)) {
            if (Panel(begin, end, at_nodes(samples), 0).tail() > 4 * (noise + eps * negligible)) return false;
            noise = source_.sample(anchor, offsets, samples, eps * negligible);
        }
        const double size = largest_of(samples);
        if (!std::isfinite(size)) {
            if (!source_.is_exact() || width < 2 * least_width_)
                throw InputError(fmt::format("the data have no finite value near t = {}", begin));
            return false;
        }
        // From the middle of the panel, which is clear of a singularity at its end.
        if (width > end_ / 1024)
            data_.size_ = std::max(data_.size_, largest_of(std::span(samples).subspan(8, Panel::points - 12)));
        // Little can hide in a short panel, and the bound on a formula that cancels is loose there.
        if (bound > 1e7 * std::max(size, 1e3 * negligible) * std::max(1.0, 1e-6 * end_ / width)) return false;

        const double tolerance = 4 * eps * std::max(size, negligible) + noise / 8;
        Panel panel(begin, end, at_nodes(samples), eps * size / 4);
        const auto misses = [&](std::size_t k) {
            return std::abs(panel(begin + offsets[k]) - samples[k]) > 256 * tolerance + rounding(panel, k);
        };
        if (panel.tail() > tolerance || misses(0) || misses(1)) return false;
        const double to_break = std::min(begin - data_.breaks_[piece_], piece_end_ - end);
        if (32 * width < to_break && size > 1e-12 * data_.size_)
            data_.finest_detail_ = std::min(data_.finest_detail_, width);
        data_.mass_ += size * width;
        data_.mass_error_ += (panel.tail() + share * bound) * width;
        join_breaks(panel, size);
        data_.panels_.push_back(std::move(panel));
        return true;
    }

    /// What the rounding of a time does to the panel's value at one of its ends.
    static double rounding(const Panel& panel, std::size_t side) {
        const double t = side == 0 ? panel.begin() : panel.end();
        return std::abs(panel(t * (1 + 2 * eps)) - panel(t * (1 - 2 * eps)));
    }

    /// A panel ends at a rounded break. And two breaks that are closer than the resolution count as one, so that what
    /// lies between them would be lost.
    void join_breaks(const Panel& panel, double size) {
        for (const long side : {1, -1}) {
            const std::size_t index = side > 0 ? piece_ : piece_ + 1;
            const double t = side > 0 ? panel.begin() : panel.end();
            if (index == data_.breaks_.size() || t != data_.breaks_[index]) continue;
            const double shift =
                source_.is_exact() ? abs(source_.breaks()[index] - Rational::from_double(t)).to_double() : eps * t;
            data_.mass_error_ += 4 * shift * std::abs(panel(t));
            const Complex closest = source_.beside(source_.breaks()[index], side, 128).to_complex();
            if (std::abs(closest - panel(t)) > 1e-6 * std::max(size, data_.size_) + 1e-30) {
                throw Obstacle(fmt::format("the data have a feature at t = {} that is too short for doubles", t));
            }
        }
    }

    /// Next to a singularity only the integral of the data is kept.
    void add_sliver(double begin, double end) {
        const bool follows = follows_break(begin, end);
        Complex mass;
        if (follows || precedes_break(begin, end)) {
            const Rational& anchor = source_.breaks()[follows ? piece_ : piece_ + 1];
            const auto up_to = [&](double t) {
                const double offset = (Rational::from_double(t) - anchor).to_double();
                return t == anchor.to_double() ? Complex() : integral_from(anchor, offset);
            };
            mass = up_to(end) - up_to(begin);
        } else {
            unresolved_.push_back({begin, end});
        }
        data_.mass_ += std::abs(mass);
        Panel::Values values;
        values.fill(mass / (end - begin));
        data_.panels_.emplace_back(begin, end, values, 0);
    }

    /// Under a power, each shell holds less than the one before. This is a distance below all that do not.
    [[nodiscard]] double deepest_feature(const Rational& anchor, double offset) const {
        constexpr int stride = 4;
        const std::size_t count = anchor.is_zero() ? 190 : 24;
        std::vector<double> offsets(count);
        std::vector<Complex> values(count);
        for (std::size_t k = 0; k < count; ++k) offsets[k] = std::ldexp(offset, -stride * static_cast<int>(k));
        source_.sample(anchor, offsets, values, std::numeric_limits<double>::max());
        double deepest = std::abs(offset);
        double least = std::numeric_limits<double>::infinity();
        for (std::size_t k = 0; k < count; ++k) {
            const double held = std::abs(values[k] * offsets[k]);
            if (held > 2 * least + eps * floor_ * data_.size_ * end_) deepest = std::abs(offsets[k]) / 1024;
            least = std::min(least, held);
        }
        return deepest;
    }

    /// Over shells that halve towards the anchor. Under a power of the distance they fall geometrically, which sums the
    /// rest.
    Complex integral_from(const Rational& anchor, double offset) {
        const int most_shells = anchor.is_zero() || source_.is_exact() ? 800 : 3;
        const double deepest =
            source_.is_exact() || anchor.is_zero() ? deepest_feature(anchor, offset) : std::abs(offset);
        Complex sum;
        Complex last;
        Complex estimate;
        double change = 0;
        double changes_to_come = 16;
        for (int shell = 0; shell < most_shells && std::abs(offset) > 1e-290; ++shell, offset /= 2) {
            std::array<double, Panel::points> offsets{};
            std::ranges::transform(Panel::nodes(), offsets.begin(),
                                   [offset](double x) { return offset * (1 + x) / 2; });
            Panel::Values values;
            source_.sample(anchor, offsets, values, eps * data_.size_);
            Complex part;
            for (std::size_t k = 0; k < Panel::points; ++k) part += offset / 2 * Panel::weights()[k] * values[k];
            sum += part;
            const Complex ratio = part / std::exchange(last, part);
            const bool falls = std::abs(ratio) < 0.9999;
            const Complex next = falls ? sum + part * ratio / (1.0 - ratio) : sum;
            change = falls || part == 0.0 ? std::abs(next - estimate) : std::abs(part) * 1e4;
            // A second power beside the first fades only as fast as the shells do.
            changes_to_come = falls ? std::max(16.0, 4 / (1 - std::abs(ratio))) : 16;
            estimate = next;
            if (!std::isfinite(change)) break;
            if (shell > 1 && std::abs(offset) < deepest &&
                change < 1e-14 * std::max(std::abs(estimate), floor_ * data_.size_ * end_) + 1e-300)
                break;
        }
        if (!(change < std::abs(estimate) + 1e-6 * data_.size_ * end_ + 1e-300)) {
            throw Obstacle(fmt::format("the data cannot be integrated at t = {}", anchor.to_double()));
        }
        data_.mass_error_ += changes_to_come * (change + eps * std::abs(estimate));
        return estimate;
    }

    std::size_t most_panels_;
    Piecewise& data_;
    Source& source_;
    double end_;
    double least_width_;
    /// Values below this share of the largest need no more digits than it has.
    double floor_;
    std::size_t piece_ = 0;
    double piece_end_ = 0;
    std::vector<symbol::Interval> unresolved_;
};

Piecewise::Piecewise(std::unique_ptr<Source> source, double end, double growth, double most_work)
    : source_(std::move(source)), slack_(time_resolution * end / 2), finest_detail_(end) {
    std::vector<symbol::Interval> unresolved = Builder(*this, end, growth, most_work).run();
    bool has_learnt = false;
    for (const symbol::Interval where : unresolved)
        has_learnt = source_->add_break_in(where.low, where.high) || has_learnt;
    if (has_learnt) unresolved = Builder(*this, end, growth, most_work).run();
    if (!unresolved.empty()) {
        throw Obstacle(
            fmt::format("the data have a feature at t = {} that is too short for doubles", unresolved[0].low));
    }
}

}  // namespace ttr::solution
