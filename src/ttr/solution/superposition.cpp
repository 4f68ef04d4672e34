#include "ttr/solution/superposition.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <map>
#include <set>

#include "ttr/cq/problem.hpp"
#include "ttr/doubles.hpp"
#include "ttr/solution/onset.hpp"

namespace ttr::solution {
namespace {

/// The difference of two runs is about the error of the coarser one, unless they converge slowly or round alike.
constexpr double safety = 4;
/// A panel can hold two periods, and steps that are longer than half of one damp them.
constexpr double steps_per_panel = 4;

using Values = std::vector<Response::Value>;

/// What the runs leave out: the jump of the answer at each wished time that is a break.
Values jumps_of(std::span<const Part> parts, const Wish& wish) {
    Values jumps(wish.indices.size());
    std::map<std::size_t, std::vector<Onset>> onsets;
    const Rational dt = wish.end / wish.steps;
    const double slack = time_resolution * wish.end.to_double();
    for (const Part& part : parts) {
        const Source& source = part.data->source();
        for (const Rational& start : source.breaks()) {
            const long n = std::lround(((start + part.delay) / dt).to_double());
            const auto place = std::ranges::lower_bound(wish.indices, n);
            const Rational time = n * dt - part.delay;
            if (place == wish.indices.end() || *place != n || std::abs((time - start).to_double()) > slack) continue;
            const auto k = static_cast<std::size_t>(place - wish.indices.begin());
            if (!source.is_exact() || abs(time - start) < pow(Rational(2), 100 - root_bits)) {
                onsets[k].push_back({part.transfer.get(), &source, start, part.factor});
            } else if (time > start) {
                // The runs see no time between the two. This is about what happens in it.
                const long bits = std::max(-std::ilogb(slack), 1);
                const ComplexBall change = source.beside(start, 1, bits) - source.beside(start, -1, bits);
                jumps[k].doubt += std::exp2((part.factor * part.transfer->far_value(bits) * change).log2_upper());
            }
        }
    }
    for (const auto& [k, together] : onsets) {
        const Response::Value jump = jump_of(together);
        jumps[k] = {jump.value, jumps[k].doubt + jump.doubt};
    }
    return jumps;
}

/// An oscillation that one level resolves and the next coarser one damps shows as a mismatch between them.
class OscillationWatch {
public:
    /// What the levels that fail to agree may leave out of the step response. A mode that starts small may grow by
    /// beats, resonance or a multiple pole: by this power of the ratio of the times.
    double operator()(Response& response, double harmless, double power) {
        std::set<int> failing;
        double most = 0;
        for (int depth = response.most_depth() - 1; depth >= 0; --depth) {
            // What a level has just resolved may last into the next coarser one.
            if (!is_first_ && !failing_.contains(depth) && !failing_.contains(depth + 1)) continue;
            const double mismatch = response.mismatch(depth) * std::pow(std::ldexp(32, 3 * depth), power);
            if (mismatch <= harmless) continue;
            failing.insert(depth);
            most = std::max(most, mismatch);
        }
        is_first_ = false;
        failing_ = std::move(failing);
        return most;
    }

private:
    bool is_first_ = true;
    std::set<int> failing_;
};

class Superposition {
public:
    Superposition(std::span<const Part> parts, const Wish& wish)
        : parts_(parts), wish_(wish), jumps_(jumps_of(parts, wish)) {
        for (const Part& part : parts) {
            loads_[part.transfer.get()] += std::abs(part.factor.to_complex()) * part.data->size();
            highest_mode_ = std::max(highest_mode_, part.highest_mode);
            if (!part.transfer->is_quiet && part.highest_mode == 0) watches_.try_emplace(part.transfer.get());
            data_error_ = std::max(data_error_, part.data->relative_error());
            may_have_front_ = may_have_front_ || part.transfer->may_have_front;
            const double end = wish.end.to_double();
            may_resonate_ = may_resonate_ || (wish.is_wary && !part.data->is_smooth(0, end, end / 16));
            const double details = end / part.data->finest_detail();
            if (!wish.is_wary && details > 64) resonance_ = std::max(resonance_, 4 * details);
        }
    }

    Truth converge() {
        constexpr std::clock_t most_seconds = 20;
        const std::clock_t start = std::clock();
        Resolution resolution = Resolution::coarsest(wish_.grid(), wish_.tolerance, wish_.threads);
        // From the second run on, a step then takes less than 4e-6 from any mode that lasts.
        while (resolution.step() * highest_mode_ > 4) resolution = resolution.halved();
        Run previous = run(resolution, false);
        // A front that rings converges so slowly that one difference can be small by chance.
        std::vector<double> changes(wish_.indices.size(), may_have_front_ ? infinity : 0);
        Truth best;
        for (double work = previous.work;;) {
            resolution = resolution.halved();
            if (previous.rounding > wish_.allowed_error(previous.plain())) resolution.tolerance = cq::least_tolerance;
            Run latest = run(resolution, true);
            const bool lacks_third_run = may_have_front_ && best.values.empty();
            Truth truth = compare(latest, previous, changes);
            truth.steps = resolution.steps();
            const double error = cq::largest(truth.errors);
            const double allowed = wish_.allowed_error(truth.values);
            if (error <= allowed) return truth;
            const bool is_better = best.values.empty() || error <= cq::largest(best.errors);
            if (is_better) best = std::move(truth);
            const double doubt = std::ranges::max(latest.values, {}, &Response::Value::doubt).doubt;
            work += latest.work;
            const bool is_spent =
                work + 2 * latest.work > wish_.most_work || std::clock() - start > most_seconds * CLOCKS_PER_SEC;
            if (doubt > allowed && doubt >= error / 2) {
                best.obstacle = "the data or the answer are too singular at an output time";
            } else if (const double lost = data_error_ * finite_size(best.values);
                       lost > allowed && lost >= error / 2) {
                best.obstacle = "the integral of the data is too uncertain where they are singular";
            } else if (!is_better && error < 100 * latest.rounding) {
                best.obstacle = "rounding errors, which this problem amplifies, outweigh what shorter steps gain";
            } else if (is_spent && !lacks_third_run) {
                best.obstacle = fmt::format(latest.oscillation > allowed
                                                ? fmt::runtime("there is an oscillation that {} steps do not resolve")
                                                : fmt::runtime("the answer has not settled after {} steps"),
                                            resolution.steps());
            }
            if (!best.obstacle.empty()) return best;
            previous = std::move(latest);
        }
    }

private:
    struct Run {
        Values values;
        /// Of the answer just before each wished time, as far as it comes from a front.
        std::vector<double> roughness;
        double oscillation = 0;
        double rounding = 0;
        double work = 0;

        [[nodiscard]] std::vector<Complex> plain() const {
            std::vector<Complex> result(values.size());
            std::ranges::transform(values, result.begin(), &Response::Value::value);
            return result;
        }
    };

    Run run(const Resolution& resolution, bool is_watched) {
        Run result{jumps_, std::vector<double>(jumps_.size())};
        std::map<const Transfer*, Response> responses;
        for (const Part& part : parts_) {
            Response& response = responses.try_emplace(part.transfer.get(), *part.transfer, resolution).first->second;
            const Complex factor = part.factor.to_complex();
            // Only a smooth kernel cannot tell data from their moments. A front passes them on as they are.
            if (part.transfer->may_have_front && part.data->source().is_exact() &&
                part.data->finest_detail() < steps_per_panel * resolution.step()) {
                result.oscillation += std::abs(factor) * part.data->size() * response.gain();
            }
            if (part.transfer->may_have_front) add_roughness(part, response, result.roughness);
            const Values values = response(*part.data, part.delay.to_double(), wish_.indices);
            for (std::size_t k = 0; k < values.size(); ++k) {
                if (!std::isfinite(std::abs(values[k].value))) throw Obstacle("the answer overflows a double");
                if (std::isinf(result.values[k].value.real())) continue;
                result.values[k].value += factor * values[k].value;
                result.values[k].doubt += std::abs(factor) * values[k].doubt;
            }
        }
        const double harmless = wish_.allowed_error(result.plain()) / static_cast<double>(8 * responses.size());
        for (auto& [transfer, response] : responses) {
            const double load = loads_.at(transfer);
            if (is_watched && watches_.contains(transfer) && load > 0) {
                const double reach = 2 * load * resonance_ * std::exp(transfer->abscissa * wish_.end.to_double());
                result.oscillation += reach * watches_[transfer](response, harmless / reach, wish_.is_wary ? 2 : 0);
                result.oscillation += 4 * load * response.damped(may_resonate_ ? infinity : resonance_);
            }
            result.rounding += resolution.tolerance * load * response.gain();
            result.work += response.work();
        }
        return result;
    }

    void add_roughness(const Part& part, Response& response, std::vector<double>& roughness) const {
        const Source& source = part.data->source();
        const cq::Grid grid = wish_.grid();
        for (const Rational& start : source.breaks()) {
            const double jump = std::exp2((source.beside(start, 1, 64) - source.beside(start, -1, 64)).log2_upper());
            const double size = std::abs(part.factor.to_complex()) * std::min(2 * part.data->size(), jump);
            const double arrival = (start + part.delay).to_double();
            for (std::size_t k = 0; k < roughness.size(); ++k) {
                const double lag = grid.time(wish_.indices[k]) - arrival;
                if (lag > time_resolution * grid.end) roughness[k] += size * response.roughness(lag);
            }
        }
    }

    Truth compare(const Run& latest, const Run& previous, std::vector<double>& changes) const {
        Truth truth{latest.plain(), std::vector<double>(changes.size())};
        const double shared =
            latest.oscillation + latest.rounding / 16 + (data_error_ + 4 * eps) * finite_size(truth.values);
        std::vector<double> own(changes.size());
        for (std::size_t k = 0; k < own.size(); ++k) {
            if (!std::isinf(truth.values[k].real())) own[k] = std::abs(truth.values[k] - previous.values[k].value);
        }
        for (std::size_t k = 0; k < own.size(); ++k) {
            if (std::isinf(truth.values[k].real())) continue;
            // A change may pass through zero here.
            const double change = std::max({own[k], own[k > 0 ? k - 1 : k], own[std::min(k + 1, own.size() - 1)]});
            truth.errors[k] = std::max(safety * change, changes[k]) + latest.values[k].doubt + shared;
            // All runs agree on the middle of a jump. It shows as a roughness that shorter steps do not lessen.
            if (latest.roughness[k] > previous.roughness[k] / 8) truth.errors[k] += 2 * latest.roughness[k];
        }
        if (may_have_front_) changes = std::move(own);
        return truth;
    }

    std::span<const Part> parts_;
    const Wish& wish_;
    Values jumps_;
    /// The size of all that each symbol is applied to.
    std::map<const Transfer*, double> loads_;
    std::map<const Transfer*, OscillationWatch> watches_;
    double data_error_ = 0;
    double highest_mode_ = 0;
    /// By how much data that oscillate may excite a mode more than a step does.
    double resonance_ = 1;
    /// Whether to assume that the data excite each mode as much as any data can.
    bool may_resonate_ = false;
    bool may_have_front_ = false;
};

}  // namespace

Truth superpose(std::span<const Part> parts, const Wish& wish) {
    return Superposition(parts, wish).converge();
}

double finite_size(std::span<const Complex> values) {
    double size = 0;
    for (const Complex value : values) {
        if (!std::isinf(value.real())) size = std::max(size, std::abs(value));
    }
    return size;
}

}  // namespace ttr::solution
