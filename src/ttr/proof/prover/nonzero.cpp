#include "ttr/proof/prover/nonzero.hpp"

#include <algorithm>
#include <set>

#include "ttr/number/work_limit.hpp"
#include "ttr/proof/prover/zero_test.hpp"

namespace ttr::proof::symbolic {
namespace {

constexpr const char* unbounded = "the orders at which a denominator vanishes cannot be bounded";

void require_nonzero_integer(const Cell& cell, const Poly& value) {
    for (const auto& [base, multiplicity] : value.factor().powers) {
        if (base == Poly::variable(slot::scale)) continue;
        if (base.uses(slot::scale)) throw Unsupported(unbounded);
        const Rational constant = base.constant_term();
        const bool has_no_integer_root = !(constant / (base - constant).content()).is_integer();
        if (!has_no_integer_root && cell.sign(base) == 0) throw Unsupported(unbounded);
    }
}

/// coefficient * e^(i pi (turn + angle/q))
struct Wave {
    Poly coefficient;
    Poly turn;
    Poly angle;
};

std::vector<Rational> divisors(const Rational& integer) {
    constexpr std::size_t max_divisors = 200'000;
    const auto factors = quick_prime_factors(integer);
    if (!factors) throw Unsupported("the exceptional orders are the divisors of a number that is too hard to factor");
    std::vector<Rational> list{1};
    for (const auto& [prime, exponent] : *factors) {
        const std::size_t count = list.size() * exponent;
        if (list.size() + count > max_divisors) throw Unsupported("there are too many exceptional orders");
        for (std::size_t k = 0; k < count; ++k) list.push_back(list[k] * prime);
    }
    return list;
}

/// Each value of the order's variable in the cell at which turn + angle/q is an integer, for a linear q.
std::vector<Rational> integer_crossings(const Cell& cell, const Rational& turn, const Rational& angle) {
    const Range& orders = cell.range(slot::order);
    const Rational multiple = abs(angle * turn.denominator());
    const Rational slope = cell.q().coefficient(slot::order, 1).constant_term();
    if (!multiple.is_integer() || (slope > 0 && multiple < cell.at_first_point(cell.q()))) return {};
    std::vector<Rational> crossings;
    for (const Rational& q : divisors(multiple)) {
        const Rational v = (q - cell.q().constant_term()) / slope;
        const bool is_in_cell = v.is_integer() && v >= orders.lower.constant_term() &&
                                (!orders.upper || v <= orders.upper->constant_term());
        if (is_in_cell && (turn + angle / q).is_integer()) crossings.push_back(v);
    }
    return crossings;
}

/// For waves with constant turns and angles. True also where an index leaves it open.
bool may_vanish_at(const Cell& cell, const std::vector<Wave>& waves, const Rational& v) {
    const Rational q = cell.q().substitute(slot::order, v).constant_term();
    std::vector<RootOfUnity> sum;
    for (const auto& [coefficient, turn, angle] : waves) {
        sum.push_back({coefficient.substitute(slot::order, v), turn.constant_term() + angle.constant_term() / q});
        if (!sum.back().coefficient.is_constant() || !turn.is_constant() || !angle.is_constant()) return true;
    }
    return vanishes(sum);
}

/// The sum is not zero while the turn and angle of no pivot is a multiple of the spacing away from another wave's.
void keep_apart(const Cell& cell, const std::vector<Wave>& pivots, const std::vector<Wave>& others) {
    std::vector<Wave> all = pivots;
    all.insert(all.end(), others.begin(), others.end());
    Rational spacing = mann_spacing(std::ssize(all));
    Poly opposite;
    if (all.size() == 2 && all[0].coefficient.is_constant() && all[1].coefficient.is_constant()) {
        const Rational ratio = all[0].coefficient.constant_term() / all[1].coefficient.constant_term();
        if (abs(ratio) != 1) return;
        spacing = 2;
        opposite = ratio == 1 ? 1 : 0;
    }
    for (const Wave& other : others) split_short_period(other.turn / 2);
    std::set<Rational> crossings;
    for (const Wave& pivot : pivots) {
        for (const Wave& other : others) {
            const Poly turn = (other.turn - pivot.turn + opposite) / spacing;
            const Poly angle = other.angle / spacing;
            if (turn.is_constant() && angle.is_constant() && cell.q().degree(slot::order) == 1) {
                for (Rational& v : integer_crossings(cell, turn.constant_term(), angle.constant_term())) {
                    crossings.insert(std::move(v));
                }
            } else {
                enclosing_integer(cell, turn, angle);
            }
        }
    }
    const Rational first = cell.range(slot::order).lower.constant_term();
    for (const Rational& v : crossings) {
        if (may_vanish_at(cell, all, v)) throw Split{slot::order, 1, v == first ? v : v - 1};
    }
}

/// Lower is easier to keep from zero.
std::pair<int, std::size_t> difficulty(const std::vector<RootOfUnity>& group) {
    int last_variable = -1;
    for (const RootOfUnity& root : group) last_variable = std::max(last_variable, root.coefficient.last_variable());
    return {last_variable, group.size()};
}

/// For a sum without x, t, u, powers and real exponents.
void require_nonzero_algebraic(const Cell& cell, const Combination& sum) {
    auto groups = gather_roots(sum);
    std::erase_if(groups, [](const auto& group) { return vanishes(group.second); });
    const auto& [origin, pivot] =
        *std::ranges::min_element(groups, {}, [](const auto& group) { return difficulty(group.second); });
    // The pivot is then one polynomial times a constant that is not zero.
    const Poly& polynomial = pivot.front().coefficient;
    for (const RootOfUnity& root : pivot) {
        const auto ratio = root.coefficient.divided_by(polynomial);
        if (!ratio || !ratio->is_constant()) throw Unsupported(unbounded);
    }
    require_nonzero_integer(cell, polynomial);
    std::vector<Wave> pivots;
    std::vector<Wave> others;
    for (const auto& [monomial, roots] : groups) {
        for (const auto& [coefficient, turn] : roots) {
            (monomial == origin ? pivots : others)
                .push_back({coefficient, monomial.turn - origin.turn + turn, monomial.angle - origin.angle});
        }
    }
    if (!others.empty()) keep_apart(cell, pivots, others);
}

/// x^pi_degree e^(i t frequency) e^real times u^degree or t^degree.
struct Transcendental {
    long pi_degree;
    Poly frequency;
    Poly degree;
    Poly real;

    friend std::strong_ordering operator<=>(const Transcendental&, const Transcendental&) = default;
};

std::map<Transcendental, Combination> algebraic_coefficients(const Combination& sum) {
    const bool has_u = std::ranges::any_of(sum, [](const auto& term) { return !term.first.growth.is_zero(); });
    std::map<Transcendental, Combination> parts;
    for (const auto& [monomial, coefficient] : in_terms_of_u(sum)) {
        Poly degree = monomial.growth;
        for (const auto& [base, exponent] : monomial.powers) {
            if (has_u || *base != Combination(Poly::variable(slot::t))) throw Unsupported(unbounded);
            degree += exponent;
        }
        for (Poly::Term term : coefficient.terms()) {
            const long pi_degree = std::exchange(term.exponents.at(slot::x), 0);
            const long t_degree = std::exchange(term.exponents.at(slot::t), 0);
            parts[{pi_degree, monomial.frequency, degree + t_degree, monomial.real}].add(
                Poly(std::vector{term}), {.turn = monomial.turn, .angle = monomial.angle});
        }
    }
    std::erase_if(parts, [](const auto& part) { return is_zero(part.second); });
    return parts;
}

/// Whether a theorem makes the constants pi^a e^b among the parts linearly independent over the algebraic numbers:
/// Lindemann's for one a and rational b, or Nesterenko's for rational multiples b of pi.
bool has_independent_constants(const std::map<Transcendental, Combination>& parts) {
    const Transcendental& first = parts.begin()->first;
    bool are_powers_of_e = true;
    bool are_in_pi = true;
    for (const auto& [part, unused] : parts) {
        const Poly exponent = (part.real - first.real).coefficient(slot::t, 0);
        are_powers_of_e = are_powers_of_e && part.pi_degree == first.pi_degree && !exponent.uses(slot::x);
        are_in_pi = are_in_pi && exponent == exponent.coefficient(slot::x, 1) * Poly::variable(slot::x);
    }
    return are_powers_of_e || are_in_pi;
}

/// Different functions of t are always independent, and different constants only by one of those theorems.
void require_independent(const Cell& cell, const Transcendental& a, const Transcendental& b, bool by_constants) {
    const Poly by_degree = a.degree - b.degree;
    if ((by_constants && a.pi_degree != b.pi_degree) || (by_degree.is_constant() && !by_degree.is_zero())) return;
    if (a.frequency != b.frequency) return require_nonzero_integer(cell, a.frequency - b.frequency);
    if (!by_degree.is_zero()) return require_nonzero_integer(cell, by_degree);
    const Poly by_real = a.real - b.real;
    if (!by_constants && !by_real.uses(slot::t)) throw Unsupported("it needs to know that e and pi are independent");
    const Poly leading = by_real.coefficient(slot::t, by_real.degree(slot::t));
    require_nonzero_integer(cell, leading.coefficient(slot::x, leading.degree(slot::x)));
}

/// Whether the sum has two terms, as 2^J - 8 has, whose sizes differ by a power of one integer all over the cell.
bool differs_by_a_power(const Cell& cell, const Combination& sum) {
    if (sum.size() != 2) return false;
    const auto& [first, a] = *sum.begin();
    const auto& [second, b] = *std::next(sum.begin());
    const Monomial ratio = second * pow(first, -1);
    if (ratio.powers.size() != 1 || !ratio.growth.is_zero() || !ratio.real.is_zero()) return false;
    const Poly base = ratio.powers.front().base->to_polynomial().value_or(0);
    const Poly& exponent = ratio.powers.front().exponent;
    if (!a.is_constant() || !b.is_constant() || !base.is_constant() || !is_integral(exponent)) return false;
    const Rational step = base.constant_term();
    if (step < 2 || exponent.is_constant()) return false;
    Rational size = abs(b.constant_term() / a.constant_term());
    const long direction = size < 1 ? -1 : 1;
    if (direction < 0) size = 1 / size;
    long shift = 0;
    for (; size > 1; size /= step, shift += direction) TimeLimit::poll();
    if (size == 1) require_nonzero_integer(cell, exponent + shift);
    return true;
}

}  // namespace

void require_nonzero(const Cell& cell, const Combination& sum) {
    if (differs_by_a_power(cell, sum)) return;
    const auto parts = algebraic_coefficients(sum);
    if (parts.empty()) throw Unsupported(unbounded);
    const auto& [chosen, coefficient] = *std::ranges::min_element(parts, {}, [](const auto& part) {
        return std::pair(part.second.size(), part.second.begin()->second.last_variable());
    });
    const bool by_constants = has_independent_constants(parts);
    for (const auto& [other, unused] : parts) {
        if (other != chosen) require_independent(cell, other, chosen, by_constants);
    }
    require_nonzero_algebraic(cell, coefficient);
}

Poly enclosing_integer(const Cell& cell, const Poly& turn, const Poly& angle) {
    const Poly whole = nearest_integral(turn);
    split_short_period(turn - whole);
    const Poly scaled = (turn - whole) * cell.q() + angle;
    const Rational below = ttr::floor(cell.at_first_point(scaled) / cell.at_first_point(cell.q()));
    if (cell.sign(scaled - cell.q() * below) <= 0 || cell.sign(scaled - cell.q() * (below + 1)) >= 0) {
        throw Unsupported(unbounded);
    }
    return whole + below;
}

}  // namespace ttr::proof::symbolic
