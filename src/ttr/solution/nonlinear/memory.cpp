#include "ttr/solution/nonlinear/memory.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ttr/cq/blocks.hpp"
#include "ttr/cq/simd.hpp"

namespace ttr::solution::nonlinear {

Memory::Memory(const Equation& equation, std::span<const cq::Pole> poles, double tolerance)
    : symbol_(equation.problem.values()),
      is_real_(equation.is_real),
      poles_(poles),
      tolerance_(tolerance),
      matrix_(*cq::StageMatrix::of(Method::radau(stages))),
      path_{1 / equation.problem.grid().end, std::numbers::pi / 4, 4 / (3 - std::log(tolerance))} {
    for (const cq::Pole& pole : poles) terms_.push_back(pole.term(is_real_));
}

LocalWeight Memory::weight_for(double step) const {
    const PerStage z = matrix_.eigenvalues(1);
    std::array<Complex, stages + 1> s;
    std::ranges::transform(z, s.begin(), [step](Complex each) { return each / step; });
    s.back() = std::abs(std::ranges::min(z, {}, [](Complex each) { return std::abs(each); })) / step;
    std::array<Complex, stages + 1> values;
    symbol_(s, values);
    LocalWeight weight{.gain = values.back()};
    for (std::size_t k = 0; k < stages; ++k) {
        const PerStage column = matrix_.eigenvector(z[k]);
        const PerStage row = matrix_.last_row(z, static_cast<int>(k));
        for (std::size_t n = 0; n < stages * stages; ++n) {
            const Complex term = values[k] * column[n / stages] * row[n % stages];
            weight.rows[n / stages][n % stages] += is_real_ ? term.real() : term;
        }
    }
    return weight;
}

void Memory::extend_to(long nodes) {
    if (nodes <= nodes_) return;
    const std::vector<cq::Exponential> more = path_.terms(symbol_, poles_, is_real_, nodes_, nodes);
    nodes_ = nodes;
    terms_.insert(terms_.end(), more.begin(), more.end());
    const auto size_at = [](const cq::Exponential& term) { return std::abs(term.amplitude / term.rate); };
    std::vector<Complex> mirrored(more.size());
    std::ranges::transform(more, mirrored.begin(), [](const cq::Exponential& term) { return -term.rate; });
    std::vector<Complex> values(more.size());
    symbol_(mirrored, values);
    const double usual = cq::largest_part(values) + size_at(terms_[poles_.size()]);
    if (!std::ranges::all_of(more, [&](const cq::Exponential& term) { return size_at(term) <= 1e3 * usual; })) {
        throw Obstacle("1/K grows in the left half plane");
    }
}

Memory::Table Memory::table_for(double step) {
    // A term with |rate step| = z adds 1/z of what the step itself does.
    const long nodes = path_.nodes_within(1 / (tolerance_ * step));
    extend_to(nodes);
    const std::size_t count = poles_.size() + nodes * (is_real_ ? 1 : 2);
    const Column zeros{std::vector<double>(count), std::vector<double>(count)};
    Table table{weight_for(step), {}, {}, zeros};
    table.out.fill(zeros);
    table.in.fill(zeros);
    for (std::size_t k = 0; k < count; ++k) {
        const auto [column, row] = matrix_.resolvent(terms_[k].rate * step);
        Complex total;
        for (std::size_t i = 0; i < stages; ++i) {
            table.out[i].set(k, cq::times(terms_[k].amplitude, column[i]));
            table.in[i].set(k, step * row[i]);
            total += step * row[i];
        }
        table.change.set(k, cq::times(terms_[k].rate, total));
    }
    return table;
}

const LocalWeight& Memory::prepare(double step) {
    constexpr std::size_t most_tables = 256;
    if (tables_.size() == most_tables) tables_.clear();
    auto found = tables_.find(step);
    if (found == tables_.end()) found = tables_.emplace(step, table_for(step)).first;
    table_ = &found->second;
    // A term that was too fast to matter has followed f.
    for (const Channel channel : {solution, error}) {
        Column& y = y_[channel];
        for (std::size_t k = y.real.size(); k < table_->change.real.size(); ++k)
            y.push_back(-last_f_[channel] / terms_[k].rate);
    }
    return table_->weight;
}

PerStage Memory::past(Channel channel) const {
    const Column& y = y_[channel];
    PerStage sums;
    const auto add_all = [&](const auto& part_of) {
        for (std::size_t k = table_->change.real.size(); k-- > 0;) {
            for (std::size_t i = 0; i < stages; ++i) {
                sums[i] += part_of(cq::times({table_->out[i].real[k], table_->out[i].imag[k]}, {y.real[k], y.imag[k]}));
            }
        }
    };
    is_real_ ? add_all([](Complex term) { return term.real(); }) : add_all(std::identity());
    return sums;
}

double Memory::magnitude() const {
    const Column& out = table_->out.front();
    const Column& y = y_[solution];
    double total = 0;
    for (std::size_t k = 0; k < out.real.size(); ++k)
        total += std::abs(out.real[k] * y.real[k]) + std::abs(out.imag[k] * y.imag[k]);
    return total;
}

void Memory::advance(Channel channel, const PerStage& f) {
    const std::size_t count = table_->change.real.size();
    Column& y = y_[channel];
    y.real.resize(count);
    y.imag.resize(count);
    cq::vectorised([&, f] {
        cq::for_each_block(0, std::ssize(y.real), [&](long first, long size) {
            // The compiler knows that these arrays overlap no other, and so vectorises the loops.
            cq::Block<double> real;
            cq::Block<double> imag;
            for (long j = 0, k = first; j < size; ++j, ++k) {
                Complex change = cq::times({table_->change.real[k], table_->change.imag[k]}, {y.real[k], y.imag[k]});
                for (std::size_t i = 0; i < stages; ++i)
                    change += cq::times({table_->in[i].real[k], table_->in[i].imag[k]}, f[i]);
                real[j] = y.real[k] + change.real();
                imag[j] = y.imag[k] + change.imag();
            }
            std::copy_n(real.begin(), size, y.real.begin() + first);
            std::copy_n(imag.begin(), size, y.imag.begin() + first);
        });
    });
    last_f_[channel] = f.back();
}

}  // namespace ttr::solution::nonlinear
