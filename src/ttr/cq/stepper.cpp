#include "ttr/cq/stepper.hpp"

#include <fmt/format.h>

#include <cmath>
#include <variant>

#include "ttr/cq/assessment.hpp"
#include "ttr/cq/saved_state.hpp"
#include "ttr/cq/simd.hpp"
#include "ttr/cq/warnings.hpp"
#include "ttr/cq/whole_history.hpp"
#include "ttr/error.hpp"
#include "ttr/machine.hpp"

namespace ttr::cq {
namespace {

const Method& multistep(const Method& method) {
    if (method.stages() == 1) return method;
    throw InputError(fmt::format(
        "a Stepper takes one sample a step, and {} needs one for each stage. Use a multistep method, or a Plan.",
        method.name()));
}

/// The standard lets a complex number be read as two doubles.
template <class To, class From>
std::span<To> viewed_as(std::span<From> values) {
    return {reinterpret_cast<To*>(values.data()), values.size_bytes() / sizeof(To)};
}

double largest_size(std::span<const double> values) {
    return largest(values);
}

double largest_size(std::span<const Complex> values) {
    double size = largest_part(values);
    for (const Complex value : values) size = std::max(size, std::abs(value));
    return size;
}

template <class Scalar>
Progress at_start(std::size_t width, bool is_scalar, const Options& options) {
    if (width == 0 || (is_scalar && width != 1)) {
        throw InputError(
            fmt::format("a width of {} does not suit a Stepper of {}", width, is_scalar ? "scalars" : "vectors"));
    }
    require_memory(3 * static_cast<double>(width) * sizeof(Scalar), "Take fewer unknowns.");
    const std::vector<double> zeros(width * sizeof(Scalar) / sizeof(double));
    return {.is_complex = std::same_as<Scalar, Complex>,
            .corrects_start = options.correct_start,
            .latest = zeros,
            .next = zeros};
}

/// What a plain stepper keeps.
template <class Scalar>
struct Archive {
    static Assessment usable(Assessment assessment) {
        const Kernel& kernel = assessment.kernel;
        if (!std::isfinite(kernel.error))
            throw InputError(overflow_result(kernel.overflow_at).warnings.front().message);
        const auto warning = accuracy_warning(kernel, kernel.error, assessment.options);
        if (warning && warning->cause == Warning::Cause::singularity) throw InputError(warning->message);
        if (std::same_as<Scalar, double> && !kernel.imag.empty())
            throw InputError("the kernel is complex; use Stepper<Complex>");
        return assessment;
    }

    Archive(const Problem& problem, const Method& method, const Options& options, std::size_t width)
        : assessment(usable({problem, method, options})),
          history({assessment.kernel.real, assessment.kernel.imag}, 1, width) {}

    Assessment assessment;
    WholeHistory<Scalar> history;
    OwnedSignal results;
};

}  // namespace

template <class Value>
struct Stepper<Value>::State {
    [[nodiscard]] std::span<const Scalar> latest() const { return viewed_as<const Scalar>(std::span(progress.latest)); }
    [[nodiscard]] std::span<const Scalar> next() const { return viewed_as<const Scalar>(std::span(progress.next)); }
    [[nodiscard]] bool halves_next() const { return progress.corrects_start && progress.taken == 0; }

    static Sample as_sample(std::span<const Scalar> values) {
        if constexpr (is_scalar) {
            return values[0];
        } else {
            return values;
        }
    }

    void require_step() const {
        if (std::cmp_greater(progress.taken, steps))
            throw InputError(fmt::format("the grid ends after {} samples", steps + 1));
    }

    void step(std::span<const Scalar> sample) {
        require_step();
        const std::span<const Scalar> history = next();
        if (sample.size() != history.size()) {
            throw InputError(
                fmt::format("sample {} has {} entries, not {}", progress.taken, sample.size(), history.size()));
        }
        // The sample may be a view of the stepper's own last result or history.
        input.assign(sample.begin(), sample.end());
        const double size = largest_size(input);
        if (halves_next()) {
            for (Scalar& entry : input) entry /= 2;
        }
        output.resize(progress.latest.size());
        const std::span<Scalar> result = viewed_as<Scalar>(std::span(output));
        for (std::size_t k = 0; k < result.size(); ++k) result[k] = first_weight * input[k] + history[k];
        if (!std::isfinite(largest(output))) {
            throw InputError(fmt::format("sample {}, or its result, is infinite or not a number", progress.taken));
        }
        if (auto* archive = std::get_if<Archive<Scalar>>(&past)) {
            archive->history.take(input, viewed_as<Scalar>(std::span(progress.next)));
            for (const Scalar entry : result) append(archive->results, entry);
        } else {
            std::get<ObliviousHistory>(past).take(progress.taken, viewed_as<double>(std::span(input)), progress.next);
        }
        progress.latest.swap(output);
        if (progress.taken++ == 0) progress.start_size = size;
        progress.data_size = std::max(progress.data_size, size);
    }

    [[nodiscard]] Result result() const {
        const double start = progress.start_size == 0 ? 0 : progress.start_size / progress.data_size;
        if (const auto* archive = std::get_if<Archive<Scalar>>(&past)) {
            double gain = 0;
            for (std::size_t entry = 0; entry < next().size(); ++entry) {
                gain = std::max(gain, archive->assessment.gain_on(archive->history.samples(entry), progress.data_size));
            }
            return archive->assessment.judged(archive->results, gain, progress.data_size, start);
        }
        OwnedSignal values;
        for (const Scalar entry : latest()) append(values, entry);
        const Modes& modes = std::get<ObliviousHistory>(past).modes();
        Result result{std::move(values.real), std::move(values.imag), modes.error_estimate * progress.data_size, {}};
        // Each step rounds each mode once.
        result.error_estimate += eps * std::sqrt(static_cast<double>(progress.taken)) * largest(progress.latest);
        add(result, jump_warning(start, progress.corrects_start, false));
        return result;
    }

    static std::unique_ptr<State> oblivious(Progress progress, ObliviousHistory history) {
        const long steps = history.modes().grid.steps;
        const double first_weight = history.modes().head.front();
        return std::make_unique<State>(State{std::move(progress), steps, first_weight, std::move(history)});
    }

    Progress progress;
    long steps;
    Scalar first_weight;
    std::variant<Archive<Scalar>, ObliviousHistory> past;
    std::vector<Scalar> input{};
    std::vector<double> output{};
};

template <class Value>
Stepper<Value>::Stepper(const Symbol& symbol, const Method& method, Grid grid, const Options& options,
                        std::size_t width) {
    Progress progress = at_start<Scalar>(width, is_scalar, options);
    const Problem problem(symbol, multistep(method), grid, options);
    require_memory(static_cast<double>(grid.steps) * static_cast<double>(width) * 4 * sizeof(Scalar),
                   "The plain Stepper keeps every vector. Make an oblivious one from modes, or take fewer steps.");
    Archive<Scalar> archive(problem, method, options, width);
    const Kernel& kernel = archive.assessment.kernel;
    const auto first_weight = value_in<Scalar>({kernel.real, kernel.imag}, 0);
    state_ = std::make_unique<State>(State{std::move(progress), grid.steps, first_weight, std::move(archive)});
}

template <class Value>
Stepper<Value>::Stepper(Modes modes, const Options& options, std::size_t width) {
    const auto spoiler = std::ranges::find_if(modes.warnings, &Warning::spoils_values);
    if (spoiler != modes.warnings.end()) throw InputError(spoiler->message);
    Progress progress = at_start<Scalar>(width, is_scalar, options);
    ObliviousHistory history(std::move(modes), progress.next.size());
    state_ = State::oblivious(std::move(progress), std::move(history));
}

template <class Value>
Stepper<Value>::Stepper(std::unique_ptr<State> state) : state_(std::move(state)) {}

template <class Value>
Stepper<Value>::Stepper(Stepper&& other) noexcept = default;

template <class Value>
Stepper<Value>& Stepper<Value>::operator=(Stepper&& other) noexcept = default;

template <class Value>
Stepper<Value>::~Stepper() = default;

template <class Value>
auto Stepper<Value>::weight() const -> Scalar {
    return state_->first_weight * (state_->halves_next() ? 0.5 : 1);
}

template <class Value>
auto Stepper<Value>::history() const -> Sample {
    state_->require_step();
    return State::as_sample(state_->next());
}

template <class Value>
auto Stepper<Value>::step(Sample sample) -> Sample {
    if constexpr (is_scalar) {
        state_->step({&sample, 1});
    } else {
        state_->step(sample);
    }
    return State::as_sample(state_->latest());
}

template <class Value>
long Stepper<Value>::steps_taken() const {
    return static_cast<long>(state_->progress.taken);
}

template <class Value>
std::size_t Stepper<Value>::width() const {
    return state_->next().size();
}

template <class Value>
Result Stepper<Value>::result() const {
    return state_->progress.taken == 0 ? Result() : state_->result();
}

template <class Value>
void Stepper<Value>::save(std::ostream& stream) const {
    const auto* history = std::get_if<ObliviousHistory>(&state_->past);
    if (history == nullptr) {
        throw InputError(
            "only an oblivious Stepper can be saved. The state of a plain one is its samples: keep those.");
    }
    write_state(stream, state_->progress, *history);
}

template <class Value>
Stepper<Value> Stepper<Value>::restore(std::istream& stream) {
    auto [progress, history] = read_state(stream);
    const std::size_t width = progress.next.size() / (progress.is_complex ? 2 : 1);
    if (progress.is_complex == is_real || (is_scalar && width != 1)) {
        throw InputError(fmt::format("the saved stepper has {} values of width {}. Restore it as a Stepper of those.",
                                     progress.is_complex ? "complex" : "real", width));
    }
    return Stepper(State::oblivious(std::move(progress), std::move(history)));
}

template class Stepper<double>;
template class Stepper<Complex>;
template class Stepper<std::vector<double>>;
template class Stepper<std::vector<Complex>>;

}  // namespace ttr::cq
