#include "ttr/proof/prover/cell.hpp"

#include <algorithm>

#include "ttr/number/polynomial.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::proof::symbolic {
namespace {

/// Each integer v in [lower, upper) at which f(v) < 0 and f(v + 1) < 0 differ in truth, ascending.
/// Between two such points of its difference f is monotone, so bisection misses none.
std::vector<Rational> sign_changes(const Polynomial& f, const Rational& lower, const Rational& upper) {
    if (f.degree() <= 0 || lower >= upper) return {};
    TimeLimit::poll();
    std::vector<Rational> ends = sign_changes(f(Polynomial::monomial(1) + 1) - f, lower, upper - 1);
    for (Rational& end : ends) end += 1;
    ends.push_back(upper);
    std::vector<Rational> changes;
    Rational start = lower;
    for (const Rational& end : ends) {
        TimeLimit::poll();
        Rational below = std::exchange(start, end);
        Rational above = end;
        const bool is_negative = f(below) < 0;
        if (is_negative == (f(above) < 0)) continue;
        if (f.degree() == 1) {
            const Rational root = -f.coefficient(0) / f.coefficient(1);
            return {is_negative ? ceil(root) - 1 : floor(root)};
        }
        while (above - below > 1) {
            TimeLimit::poll();
            const Rational middle = floor((below + above) / 2);
            ((f(middle) < 0) == is_negative ? below : above) = middle;
        }
        changes.push_back(below);
    }
    return changes;
}

/// Cauchy's bound: every root is smaller in size.
Rational root_bound(const Polynomial& f) {
    Rational largest;
    for (const Rational& coefficient : f.coefficients()) largest = std::max(largest, abs(coefficient));
    return ceil(largest / abs(f.coefficient(f.degree()))) + 2;
}

/// A positive multiple with integer coefficients, so that "> 0" is ">= 1".
Poly primitive(const Poly& value) {
    return value.is_zero() ? value : value / value.content();
}

const Poly& upper_of(const Range& index) {
    if (!index.upper) throw std::logic_error("an index has no upper bound");
    return *index.upper;
}

/// Asks for residue classes of the outermost variable in a term whose denominator is at most the limit.
void split_denominator(const Poly& value, long limit) {
    for (const auto& [coefficient, exponents] : value.terms()) {
        const long modulus = coefficient.denominator().to_long().value_or(1);
        if (modulus == 1 || modulus > limit) continue;
        for (int slot = slot::order; slot < Poly::variable_count; ++slot) {
            if (exponents.at(slot) > 0) throw Split{slot, modulus, {}};
        }
    }
}

/// The degree in the order of the values at the corners of the cell.
long growth(const Cell& cell, const Poly& value) {
    const int slot = value.last_variable();
    if (slot <= slot::order) return value.degree(slot::order);
    return std::max(growth(cell, value.substitute(slot, cell.range(slot).lower)),
                    growth(cell, value.substitute(slot, upper_of(cell.range(slot)))));
}

}  // namespace

std::optional<Rational> Range::size() const {
    if (!upper) return std::nullopt;
    const Poly size = *upper - lower + 1;
    return size.is_constant() ? std::optional(size.constant_term()) : std::nullopt;
}

Cell::Cell(const Range& orders, const Poly& q)
    : n_(orders.at(orders.size() == Rational(1) ? orders.lower : Poly::variable(slot::order))),
      q_(n_.is_constant() ? n_ : q),
      ranges_{orders} {}

Poly Cell::scale(const Rational& base) {
    if (scale_base_.value_or(base) != base) throw Unsupported("its angles hold different powers, such as 2^J and 3^J");
    scale_base_ = base;
    return Poly::variable(slot::scale);
}

std::optional<Rational> Cell::first_change(const Poly& value) const {
    constexpr long max_degree = 200;
    if (value.degree(slot::order) > max_degree) throw Unsupported("a polynomial in J has too high a degree");
    Polynomial f;
    for (const auto& term : value.terms()) f += term.coefficient * Polynomial::monomial(term.degree());
    const Range& orders = ranges_.front();
    const Rational last = orders.upper ? orders.upper->constant_term() : root_bound(f);
    // One shift or one value of f takes about this many bit operations, and cannot be interrupted.
    constexpr long max_work = 1L << 28;
    if (f.degree() * f.degree() * (f.bits() + last.bits()) > max_work) {
        throw Unsupported("a polynomial in J has too large coefficients");
    }
    const auto changes = sign_changes(f, orders.lower.constant_term(), last);
    return changes.empty() ? std::nullopt : std::optional(changes.front());
}

Rational Cell::at_first_point(Poly value) const {
    for (int slot = value.last_variable(); slot >= slot::order; --slot)
        value = value.substitute(slot, range(slot).lower);
    return value.constant_term();
}

bool Cell::is_surely_nonnegative(const Poly& value) const {
    const int slot = value.last_variable();
    if (slot < 0) return value.constant_term() >= 0;
    if (slot == slot::order) return at_first_point(value) >= 0 && !first_change(value);
    const Range& index = range(slot);
    if (value.degree(slot) == 1) {
        return is_surely_nonnegative(value.substitute(slot, index.lower)) &&
               is_surely_nonnegative(value.substitute(slot, upper_of(index)));
    }
    const auto has_no_negative_coefficient = [&](const Poly& origin) {
        const Poly shifted = value.substitute(slot, origin);
        for (long power = shifted.degree(slot); power >= 0; --power) {
            if (!is_surely_nonnegative(shifted.coefficient(slot, power))) return false;
        }
        return true;
    };
    const Poly distance = Poly::variable(slot);
    return has_no_negative_coefficient(index.lower + distance) ||
           has_no_negative_coefficient(upper_of(index) - distance);
}

bool Cell::is_nonnegative(const Poly& value) const {
    const int slot = value.last_variable();
    if (slot < 0) return value.constant_term() >= 0;
    if (slot == slot::order) {
        if (const auto change = first_change(value)) throw Split{slot, 1, *change};
        return at_first_point(value) >= 0;
    }
    const Poly whole = primitive(value);
    const Poly slope = whole.coefficient(slot, 1);
    if (whole.degree(slot) == 1) {
        const bool at_start = is_nonnegative(whole.substitute(slot, range(slot).lower));
        if (at_start == is_nonnegative(whole.substitute(slot, upper_of(range(slot))))) return at_start;
        if (slope.is_constant()) {
            const Poly rest = whole.coefficient(slot, 0);
            throw Split{slot, 1, floor(-(at_start ? rest : rest + 1) / slope.constant_term())};
        }
    }
    if (is_surely_nonnegative(whole)) return true;
    if (is_surely_nonnegative(-whole - 1)) return false;
    throw Unsupported("it turns on the sign of a polynomial that is not linear in an index");
}

int Cell::sign(const Poly& value) const {
    const Poly whole = primitive(value);
    if (is_nonnegative(whole - 1)) return 1;
    return is_nonnegative(whole) ? 0 : -1;
}

std::vector<Range> Cell::parts(const Range& range, const Split& split) const {
    if (split.modulus == 1) {
        return {{range.lower, split.threshold, range.offset, range.step},
                {split.threshold + 1, range.upper, range.offset, range.step}};
    }
    std::vector<Range> classes;
    for (long residue = 0; residue < split.modulus; ++residue) {
        Range part{-floor((residue - range.lower) / split.modulus), std::nullopt, range.offset + range.step * residue,
                   range.step * split.modulus};
        if (range.upper) part.upper = floor((*range.upper - residue) / split.modulus);
        if (!part.upper || is_nonnegative(*part.upper - part.lower)) classes.push_back(std::move(part));
    }
    return classes;
}

void Cell::visit_whole(const Range& piece, const Visit& visit) {
    const int slot = slot::order + static_cast<int>(ranges_.size());
    if (slot >= Poly::variable_count) throw Unsupported("the sums are nested too deep");
    ranges_.push_back(piece);
    try {
        visit(piece.at(Poly::variable(slot)), slot);
    } catch (...) {
        ranges_.pop_back();
        throw;
    }
    ranges_.pop_back();
}

void Cell::for_each_piece(const Poly& first, const Poly& last, long unrolled, const Visit& visit) {
    constexpr long unrolled_at_a_pinch = 64;
    if (!is_nonnegative(last - first)) return;
    std::vector<Range> pending{{first, last}};
    while (!pending.empty()) {
        const Range piece = std::move(pending.back());
        pending.pop_back();
        const std::optional<Rational> size = piece.size();
        if (!size || *size > unrolled) {
            try {
                visit_whole(piece, visit);
                continue;
            } catch (const Split& split) {
                if (split.slot != slot::order + std::ssize(ranges_)) throw;
                if (--splits_left_ < 0) throw Unsupported("an index has too many exceptional values");
                const std::vector<Range> smaller = parts(piece, split);
                pending.insert(pending.end(), smaller.rbegin(), smaller.rend());
                continue;
            } catch (const Unsupported&) {
                if (!size || *size > unrolled_at_a_pinch) throw;
            }
        }
        for (long k = 0; k < size.value_or(0); ++k) visit(piece.at(piece.lower + k), std::nullopt);
    }
}

void in_cell(const Range& orders, Poly q, const std::function<void(Cell&)>& argument) {
    constexpr long max_degree = 4;
    while (q.degree(slot::order) <= max_degree) {
        Cell cell(orders, q);
        try {
            return argument(cell);
        } catch (const NewDenominator& denominator) {
            q = primitive(q * denominator.factor) * cell.sign(denominator.factor);
        }
    }
    throw Unsupported("its angles have too many different denominators");
}

bool is_integral(const Poly& value) {
    return !value.uses(slot::x) && !value.uses(slot::t) && value.content().is_integer();
}

Poly floor(const Poly& value) {
    constexpr long max_classes = 1024;
    const Rational constant = value.constant_term();
    const Poly varying = value - constant;
    if (is_integral(varying)) return varying + ttr::floor(constant);
    split_denominator(varying, max_classes);
    throw Unsupported("it would have to be split into too many residue classes");
}

Poly floor(const Cell& cell, const Poly& dividend, const Poly& divisor) {
    if (divisor.is_constant()) return floor(dividend / divisor.constant_term());
    if (cell.sign(divisor) < 0) return floor(cell, -dividend, -divisor);
    const Poly whole = floor(divide(dividend, divisor).quotient);
    const Poly rest = dividend - whole * divisor;
    const Rational first = ttr::floor(cell.at_first_point(rest) / cell.at_first_point(divisor));
    const bool is_level = growth(cell, rest) <= divisor.degree(slot::order) &&
                          cell.is_nonnegative(rest - divisor * first) &&
                          !cell.is_nonnegative(rest - divisor * (first + 1));
    if (!is_level) throw Unsupported("the floor of a quotient has more steps with each order");
    return whole + first;
}

bool is_in_order_alone(const Poly& value) {
    for (int slot = 0; slot < Poly::variable_count; ++slot) {
        if (slot != slot::order && value.uses(slot)) return false;
    }
    return true;
}

Division divide(const Poly& dividend, const Poly& divisor) {
    if (divisor.is_constant()) return {dividend / divisor.constant_term(), 0};
    const long degree = divisor.degree(slot::order);
    Division result{0, dividend};
    for (long top = dividend.degree(slot::order); top >= degree; --top) {
        Poly::Term step{1 / divisor.coefficient(slot::order, degree).constant_term()};
        step.exponents.at(slot::order) = top - degree;
        const Poly part = result.remainder.coefficient(slot::order, top) * Poly(std::vector{step});
        result.quotient += part;
        result.remainder -= part * divisor;
    }
    return result;
}

void split_short_period(const Poly& value) {
    constexpr long max_classes = 24;
    split_denominator(value, max_classes);
}

Poly nonlinear_part(const Poly& value) {
    std::vector<Poly::Term> terms = value.terms();
    std::erase_if(terms, [](const Poly::Term& term) { return term.degree() < 2; });
    return Poly(terms);
}

}  // namespace ttr::proof::symbolic
