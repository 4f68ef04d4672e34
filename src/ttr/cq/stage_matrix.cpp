#include "ttr/cq/stage_matrix.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <numbers>
#include <numeric>
#include <span>
#include <stdexcept>
#include <string>

#include "ttr/cq/blocks.hpp"
#include "ttr/method/definition.hpp"

namespace ttr::cq {
namespace {

using Complex = std::complex<double>;
using Matrix = std::vector<std::vector<Ball>>;

static_assert(max_stages == method::most_stages);

Complex over(Complex a, Complex b) {
    return times(a, std::conj(b)) * (1 / (b.real() * b.real() + b.imag() * b.imag()));
}

double square_of(Complex z) {
    return z.real() * z.real() + z.imag() * z.imag();
}

template <class Coefficients>
Complex horner(const Coefficients& coefficients, int count, Complex z) {
    Complex value = coefficients[count - 1];
    for (int power = count - 2; power >= 0; --power) value = times(value, z) + coefficients[power];
    return value;
}

/// At z[k], of the polynomial with this leading coefficient and these zeros.
Complex derivative_at(std::span<const Complex> z, int k, double leading) {
    Complex product = leading;
    for (int j = 0; j < std::ssize(z); ++j) {
        if (j != k) product = times(product, z[k] - z[j]);
    }
    return product;
}

/// Durand and Kerner's iteration: Newton's for all zeros at once, so that no two guesses end at the same one.
void converge(std::span<const Complex> polynomial, std::span<Complex> z) {
    constexpr int most_sweeps = 500;
    const auto degree = static_cast<int>(z.size());
    for (int sweep = 0; sweep < most_sweeps; ++sweep) {
        bool is_done = true;
        for (int k = 0; k < degree; ++k) {
            const Complex step =
                over(horner(polynomial, degree + 1, z[k]), derivative_at(z, k, polynomial[degree].real()));
            z[k] -= step;
            // The error that is left is about the square of the step.
            is_done = is_done && square_of(step) <= 1e-19 * square_of(z[k]);
        }
        if (is_done) return;
    }
    throw std::logic_error("the eigenvalues of a Runge-Kutta method were not found");
}

/// Around the zeros, and without the symmetry in which the iteration on a real polynomial would stay.
void spread(std::span<Complex> z, double radius) {
    for (std::size_t k = 0; k < z.size(); ++k) {
        z[k] = std::polar(radius, 0.4 + 2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(z.size()));
    }
}

Matrix product(const Matrix& a, const Matrix& b) {
    Matrix c(a.size(), std::vector<Ball>(a.size()));
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; j < a.size(); ++j) {
            for (std::size_t k = 0; k < a.size(); ++k) c[i][j] += a[i][k] * b[k][j];
        }
    }
    return c;
}

}  // namespace

const StageMatrix* StageMatrix::of(const Method& method) {
    if (method.stages() == 1) return nullptr;
    static std::mutex mutex;
    static std::map<std::string, StageMatrix> known;
    const std::scoped_lock lock(mutex);
    auto found = known.find(method.name());
    if (found == known.end()) found = known.emplace(method.name(), StageMatrix(method)).first;
    return &found->second;
}

StageMatrix::StageMatrix(const Method& method) : stages_(method.stages()) {
    const method::Tableau exact = method::tableau(method.definition().runge_kutta.value(), 96);
    for (const Ball& node : exact.c) nodes_.push_back(node.to_double());
    // Faddeev and LeVerrier: the terms of the adjugate are B_0 = I and B_(k+1) = A B_k + Q_(k+1) I.
    Matrix term(stages_, std::vector<Ball>(stages_));
    for (int i = 0; i < stages_; ++i) term[i][i] = 1;
    for (int power = 0; power < stages_; ++power) {
        Matrix next = product(exact.a, term);
        Ball slope;
        Ball trace;
        for (int i = 0; i < stages_; ++i) {
            Ball row_sum;
            for (const Ball& entry : term[i]) row_sum += entry;
            p_[i][power] = row_sum.sign() ? row_sum.to_double() : 0;
            q_[i][power] = next.back()[i].to_double();
            slope += next.back()[i];
            trace += next[i][i];
        }
        slope_[power] = slope.to_double();
        for (int i = 0; i < stages_; ++i) next[i][i] -= trace / (power + 1);
        term = std::move(next);
    }
    spread(std::span(first_guesses_).first(stages_), 2.0 * stages_);
    find_defects();
}

void StageMatrix::find_defects() {
    // A double zero of f is a zero of (z slope)' P - z slope P'.
    const Coefficients& P = p_[stages_ - 1];
    std::vector<Complex> wronskian(2 * stages_ - 1);
    for (int i = 0; i < stages_; ++i) {
        for (int j = 0; j < stages_; ++j) wronskian[i + j] += (i + 1 - j) * slope_[i] * P[j];
    }
    while (wronskian.back() == 0.0) wronskian.pop_back();
    std::vector<Complex> zeros(wronskian.size() - 1);
    spread(zeros, 2.0 * stages_);
    converge(wronskian, zeros);
    for (const Complex z : zeros) {
        defects_.push_back(-std::log(std::abs(1.0 - z * horner(slope_, stages_, z) / horner(P, stages_, z))));
    }
    std::ranges::sort(defects_);
}

StageMatrix::StabilityFunction StageMatrix::stability_function() const {
    StabilityFunction R;
    std::ranges::copy(p_[stages_ - 1], R.numerator.begin());
    R.denominator = R.numerator;
    for (int power = 0; power < stages_; ++power) R.denominator[power + 1] -= slope_[power];
    return R;
}

PerStage StageMatrix::eigenvalues(Complex d, const PerStage& guesses) const {
    std::array<Complex, max_stages + 1> f{};
    for (int power = 0; power < stages_; ++power) {
        f[power] -= d * p_[stages_ - 1][power];
        f[power + 1] = slope_[power];
    }
    PerStage z = guesses;
    converge(f, std::span(z).first(stages_));
    return z;
}

PerStage StageMatrix::eigenvector(Complex z) const {
    const Complex P = horner(p_[stages_ - 1], stages_, z);
    PerStage column;
    for (int i = 0; i + 1 < stages_; ++i) column[i] = over(horner(p_[i], stages_, z), P);
    column[stages_ - 1] = 1;
    return column;
}

PerStage StageMatrix::last_row(const PerStage& z, int k) const {
    // With f' from the computed zeros, a sum over k is a divided difference, which their errors hardly move.
    const Complex factor = over(1, derivative_at(std::span(z).first(stages_), k, slope_[stages_ - 1]));
    PerStage row;
    for (int i = 0; i < stages_; ++i) row[i] = times(factor, horner(q_[i], stages_, z[k]));
    return row;
}

StageMatrix::Resolvent StageMatrix::resolvent(Complex z) const {
    // The polynomials are real, so with the powers of z a term costs two products. Those past the degree are zero.
    PerStage powers{1};
    for (int k = 1; k < max_stages; ++k) powers[k] = times(powers[k - 1], z);
    const auto at = [&powers](const Coefficients& a) {
        return std::inner_product(a.begin(), a.end(), powers.begin(), Complex());
    };
    const Complex factor = over(1, at(p_[stages_ - 1]) - times(z, at(slope_)));
    for (Complex& power : powers) power = times(power, factor);
    Resolvent parts;
    for (int i = 0; i < stages_; ++i) {
        parts.column[i] = at(p_[i]);
        parts.row[i] = at(q_[i]);
    }
    return parts;
}

double StageMatrix::clear_decay(double decay) const {
    // At a relative distance h from such a point, the projectors have grown by h^(-1/2).
    constexpr double margin = 0.02;
    for (const double defect : defects_) {
        if (std::abs(decay - defect) < margin) decay = defect + margin;
    }
    return decay;
}

}  // namespace ttr::cq
