#include "ttr/proof/hypergeometric/region.hpp"

#include <algorithm>
#include <utility>

#include "ttr/number/work_limit.hpp"

namespace ttr::proof::hypergeometric {

std::optional<long> Region::Level::short_length() const {
    return last ? small_integer(*last - first + 1, singly) : std::nullopt;
}

Region::Region(const Rational& first) : levels_{{first, std::nullopt, short_range}} {}

int Region::next_slot() const {
    const int next = slot::order + static_cast<int>(levels_.size());
    if (next == slot::bound) throw Unjustified("sums are nested too deeply");
    return next;
}

bool Region::is_nonnegative(const Poly& form) {
    if (form.is_constant()) return form.constant_term().sign() >= 0;
    if (!is_linear(form)) throw Unjustified("it needs the sign of a number that is not linear in J and the indices");
    const int slot = form.last_variable();
    Level& level = levels_.at(slot - slot::order);
    const Poly whole = form / form.content();
    const Rational slope = whole.coefficient(slot, 1).constant_term();
    const Poly rest = whole.coefficient(slot, 0);
    const bool answer = is_nonnegative(rest + level.first * slope);
    if (answer == (slope.sign() > 0)) return answer;
    if (level.last && is_nonnegative(rest + *level.last * slope) == answer) return answer;
    level.last = floor((answer ? rest : rest + 1) / -slope);
    if (level.short_length()) throw Restart{slot};
    return answer;
}

Poly Region::root_of(const Poly& square) {
    if (square.is_constant() && square.constant_term().sign() >= 0) {
        if (const auto root = exact_sqrt(square.constant_term())) return *root;
    }
    int slot = slot::root;
    for (const Poly& known : squares_) {
        const auto ratio = Ratio(square, known).to_rational();
        const auto multiple = ratio && ratio->sign() > 0 ? exact_sqrt(*ratio) : std::nullopt;
        if (multiple) return Poly::variable(slot) * *multiple;
        ++slot;
    }
    if (slot == slot::factor || square.last_variable() >= slot::root) throw Unjustified("it has too many square roots");
    squares_.push_back(square);
    return Poly::variable(slot);
}

std::vector<Piece> Region::pieces(const Poly& first, const Poly& last, long singly, const Visit& visit) {
    constexpr long max_stretches = 200;
    constexpr long max_step = 64;
    /// The indices offset + step*w for w in first..last.
    struct Stretch {
        Poly first;
        Poly last;
        long step = 1;
        long offset = 0;
    };
    if (!is_linear(first) || !is_linear(last)) throw Unjustified("a bound is not linear in J and the indices");
    const int slot = next_slot();
    std::vector<Piece> result;
    std::vector<Stretch> pending{{first, last}};
    for (long count = 0; !pending.empty(); ++count) {
        if (count == max_stretches) throw TooExpensive("a range falls into too many pieces");
        const auto [from, to, step, offset] = pending.back();
        pending.pop_back();
        if (!is_nonnegative(to - from)) continue;
        Level level{from, to, singly};
        if (const auto length = level.short_length()) {
            for (long w = 0; w < *length; ++w) result.push_back({0, 0, visit((from + w) * step + offset, false)});
            continue;
        }
        levels_.push_back(std::move(level));
        std::optional<Value> value;
        Restart restart{slot};
        try {
            value = visit(Poly::variable(slot) * step + offset, true);
        } catch (const Restart& request) {
            restart = request;
        } catch (...) {
            levels_.pop_back();
            throw;
        }
        const Poly end = *levels_.back().last;
        levels_.pop_back();
        if (restart.slot != slot) throw Restart(restart);
        if (restart.modulus > 1) {
            const long modulus = restart.modulus;
            if (step * modulus > max_step) throw Unjustified("an index falls into too many residue classes");
            for (long r = 0; r < modulus; ++r) {
                pending.push_back(
                    {-floor((r - from) / modulus), floor((to - r) / modulus), step * modulus, offset + step * r});
            }
            continue;
        }
        pending.push_back({end + 1, to, step, offset});
        if (value) {
            result.push_back({from, end, *std::move(value)});
        } else {
            pending.push_back({from, end, step, offset});
        }
    }
    return result;
}

Poly floor(const Poly& value) {
    constexpr long max_modulus = 1000;
    if (!has_integers_only(value)) throw Unjustified("it needs the integer part of a number with t, pi or a root");
    for (const Poly::Term& term : value.terms()) {
        if (term.degree() == 0 || term.coefficient.is_integer()) continue;
        const auto modulus = small_integer(term.coefficient.denominator(), max_modulus);
        if (!modulus) throw Unjustified("it falls into too many residue classes");
        throw Restart{Poly(std::vector{term}).last_variable(), *modulus};
    }
    return value - mod(value.constant_term(), 1);
}

}  // namespace ttr::proof::hypergeometric
