#pragma once

#include <iosfwd>
#include <type_traits>

#include "ttr/cq/cq.hpp"
#include "ttr/cq/modes.hpp"

namespace ttr::cq {

/// K(d/dt) g one step at a time, for when a sample depends on earlier results. With reciprocal(K) it solves
/// K(d/dt) u = g. A value is a double, a Complex, or a std::vector of either. See docs/stepping.md.
template <class Value = double>
class Stepper {
    static constexpr bool is_real = std::same_as<Value, double> || std::same_as<Value, std::vector<double>>;
    static constexpr bool is_scalar = std::same_as<Value, double> || std::same_as<Value, Complex>;
    static_assert(is_real || is_scalar || std::same_as<Value, std::vector<Complex>>,
                  "the value is double or Complex, or a std::vector of either");

public:
    using Scalar = std::conditional_t<is_real, double, Complex>;
    /// A span that a stepper returns lasts until its next step.
    using Sample = std::conditional_t<is_scalar, Scalar, std::span<const Scalar>>;

    /// The plain stepper keeps the whole history. All N + 1 steps cost O(N log^2 N) for each entry. Throws InputError
    /// if the weights overflow or the contour meets a singularity, since no step would be right; and if the values
    /// are real and the kernel is not. `width` is the length of a vector.
    Stepper(const Symbol& symbol, const Method& method, Grid grid, const Options& options = {}, std::size_t width = 1);
    /// The oblivious stepper keeps O(log N) values. Throws InputError unless the modes can be trusted. Of the options,
    /// it reads `correct_start`.
    explicit Stepper(Modes modes, const Options& options = {}, std::size_t width = 1);
    Stepper(Stepper&& other) noexcept;
    Stepper& operator=(Stepper&& other) noexcept;
    ~Stepper();

    /// The next result will be weight() * sample + history(). Solve an implicit equation for the sample with these.
    [[nodiscard]] Scalar weight() const;
    [[nodiscard]] Sample history() const;

    /// Takes g(t_n), starting at n = 0, and returns the result at t_n. Throws InputError for a sample that is not
    /// finite or has another width, or for one too many, and then has changed nothing.
    Sample step(Sample sample);

    /// The n of the next sample.
    [[nodiscard]] long steps_taken() const;
    [[nodiscard]] std::size_t width() const;

    /// The results so far, one after the other, with their error estimate and warnings. An oblivious stepper has only
    /// the latest. Ask once, at the end.
    [[nodiscard]] Result result() const;

    /// For an oblivious stepper: all that is needed to go on, the modes included, in a format that later versions read.
    /// Open files in binary mode. Throws std::runtime_error if the stream fails.
    void save(std::ostream& stream) const;
    /// Throws InputError if the stream is cut short or damaged, or holds another kind of value.
    static Stepper restore(std::istream& stream);

private:
    struct State;
    explicit Stepper(std::unique_ptr<State> state);

    std::unique_ptr<State> state_;
};

extern template class Stepper<double>;
extern template class Stepper<Complex>;
extern template class Stepper<std::vector<double>>;
extern template class Stepper<std::vector<Complex>>;

}  // namespace ttr::cq
