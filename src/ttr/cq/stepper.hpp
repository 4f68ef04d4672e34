#pragma once

#include "ttr/cq/cq.hpp"

namespace ttr::cq {

/// K(d/dt) g one step at a time, for when a sample depends on earlier results. All N + 1 steps cost O(N log^2 N).
/// With reciprocal(K) it solves K(d/dt) u = g. The scalar is double or Complex.
template <class Scalar = double>
class Stepper {
    static_assert(std::same_as<Scalar, double> || std::same_as<Scalar, Complex>, "the scalar is double or Complex");

public:
    /// Throws InputError if the weights overflow or the contour meets a singularity, since no step would be right; and
    /// if the scalar is real and the kernel is not.
    Stepper(const Symbol& symbol, const Method& method, Grid grid, const Options& options = {});
    Stepper(Stepper&& other) noexcept;
    Stepper& operator=(Stepper&& other) noexcept;
    ~Stepper();

    /// The next result will be weight() * sample + history(). Solve an implicit equation for the sample with these.
    [[nodiscard]] Scalar weight() const;
    [[nodiscard]] Scalar history() const;

    /// Takes g(t_n), starting at n = 0, and returns the result at t_n. Throws InputError for a sample that is not
    /// finite, or one too many, and then has changed nothing.
    Scalar step(Scalar sample);

    /// The results so far, with their error estimate and warnings. Ask once, at the end.
    [[nodiscard]] Result result() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

extern template class Stepper<double>;
extern template class Stepper<Complex>;

}  // namespace ttr::cq
