#pragma once

#include <map>

#include "ttr/cq/exponentials.hpp"
#include "ttr/solution/nonlinear/implicit_step.hpp"
#include "ttr/solution/panel.hpp"

namespace ttr::solution::nonlinear {

/// (1/K)(d/dt) f by Radau IIA on steps of any length. The kernel is a sum of exponentials, so the past is one number
/// for each: the solution of y' = rate y + f.
class Memory {
public:
    /// For a symbol that is sectorial but for these poles, and does not grow.
    Memory(const Equation& equation, std::span<const cq::Pole> poles, double tolerance);

    /// Gets ready for a step of this length, and returns its weight. Lengths that come again cost little. Throws
    /// Obstacle if the symbol grows inside the sector.
    const LocalWeight& prepare(double step);
    /// Two functions are remembered: f, and what errors have done to it.
    enum Channel { solution, error };

    /// What the past adds to u at the stages of that step.
    [[nodiscard]] PerStage past(Channel channel) const;
    /// The sum of the sizes of the terms of the solution's past, to which its errors are proportional.
    [[nodiscard]] double magnitude() const;
    /// Takes the step.
    void advance(Channel channel, const PerStage& f);

private:
    /// Complex numbers in two parts, for vector instructions.
    struct Column {
        std::vector<double> real;
        std::vector<double> imag;

        void set(std::size_t k, Complex value) {
            real[k] = value.real();
            imag[k] = value.imag();
        }
        void push_back(Complex value) {
            real.push_back(value.real());
            imag.push_back(value.imag());
        }
    };

    /// For each term that is slow enough to matter to a step of one length.
    struct Table {
        LocalWeight weight;
        /// What its y adds to u at each stage, and what f at each stage adds to y.
        std::array<Column, stages> out;
        std::array<Column, stages> in;
        /// The step multiplies y by 1 + change.
        Column change;
    };

    [[nodiscard]] LocalWeight weight_for(double step) const;
    [[nodiscard]] Table table_for(double step);
    void extend_to(long nodes);

    cq::Symbol symbol_;
    bool is_real_;
    std::span<const cq::Pole> poles_;
    double tolerance_;
    const cq::StageMatrix& matrix_;
    cq::Hyperbola path_;
    /// The poles, and then this many nodes of the path.
    std::vector<cq::Exponential> terms_;
    long nodes_ = 0;
    std::map<double, Table> tables_;
    const Table* table_ = nullptr;
    std::array<Column, 2> y_;
    std::array<Complex, 2> last_f_;
};

}  // namespace ttr::solution::nonlinear
