#include "ttr/proof/prover/cycle.hpp"

#include <algorithm>
#include <numeric>

#include "ttr/proof/prover/functions.hpp"

namespace ttr::proof::symbolic {
namespace {

constexpr const char* no_roots = "the zeros of a denominator or a factor are no sines, cosines or powers";
constexpr long max_degree = 64;
/// By how many indices a range may miss its cover.
constexpr long max_excess = 16;

std::optional<long> small_integer(const Poly& value, long limit) {
    if (!value.is_constant() || abs(value.constant_term()) > limit) return std::nullopt;
    return value.constant_term().to_long();
}

/// One root of this degree, of a wave or its negative.
Value root_of_wave(const Cell& cell, const Value& value, long degree) {
    if (degree == 1) return value;
    const Value lowest = cancelled(value);
    if (!lowest.denominator().empty() || lowest.numerator().size() != 1) throw Unsupported(no_roots);
    const auto& [wave, sign] = *lowest.numerator().begin();
    if ((sign != 1 && sign != -1) || !wave.is_invertible() || !wave.powers.empty() || !wave.growth.is_zero()) {
        throw Unsupported(no_roots);
    }
    return value_of(cell, pow(wave * Monomial{.turn = sign == 1 ? 0 : 1}, Rational(1, degree)));
}

/// Of a monic polynomial that is linear or quadratic in a power of z. It is given by its coefficients, the lowest
/// first.
std::vector<Value> guess_roots(const Cell& cell, const std::vector<Value>& monic) {
    const long degree = std::ssize(monic) - 1;
    long stride = 0;
    for (long k = 1; k <= degree; ++k) stride = is_zero(monic[k]) ? stride : std::gcd(stride, k);
    std::vector<Value> powers;
    if (degree == stride) {
        powers = {-monic[0]};
    } else if (degree == 2 * stride) {
        const Value mean = root_of_wave(cell, monic[0], 2);
        const auto m = joukowski_preimage(cell, monic[stride] * inverse(cell, mean * constant(-2)));
        if (m) powers = {mean * *m, mean * inverse(cell, *m)};
    }
    std::vector<Value> roots;
    for (const Value& power : powers) {
        const Value root = root_of_wave(cell, power, stride);
        for (long k = 0; k < stride; ++k) roots.push_back(root * Combination(1, {.turn = Rational(2 * k, stride)}));
    }
    return roots;
}

void require_roots(std::vector<Value> monic, const std::vector<Value>& roots) {
    if (roots.size() + 1 != monic.size()) throw Unsupported(no_roots);
    for (const Value& root : roots) {
        for (std::size_t k = monic.size() - 1; k > 0; --k) monic[k - 1] += root * monic[k];
        if (!is_zero(monic.front())) throw Unsupported(no_roots);
        monic.erase(monic.begin());
    }
}

/// The share of the cycle's length that a period of about this size has.
std::optional<Rational> share_of(const Poly& size, const Poly& length) {
    if (!is_in_order_alone(size) || size.degree(slot::order) != length.degree(slot::order)) return std::nullopt;
    Rational ratio = size.terms().front().coefficient / length.terms().front().coefficient;
    if (ratio <= 0) return std::nullopt;
    if (!length.is_constant()) return ratio;
    const Rational half(1, 2);
    return ratio >= 1 ? ttr::floor(ratio + half) : 1 / ttr::floor(1 / ratio + half);
}

}  // namespace

bool Pieces::is_short() const {
    constexpr long longest = 64;
    return small_integer(last - first, longest - 1).has_value();
}

void Roots::add(const Value& value, long multiplicity) {
    const auto found = std::ranges::find_if(roots_, [&](const Root& root) { return is_zero(root.value - value); });
    if (found == roots_.end()) {
        roots_.push_back({value, multiplicity});
    } else if ((found->multiplicity += multiplicity) == 0) {
        roots_.erase(found);
    }
}

std::pair<Poly, Poly> Cover::inside() const {
    const Poly mirror = axis.value_or(0);
    return {floor(mirror / 2) + 1, floor((mirror + period - 1) / 2)};
}

std::vector<Poly> Cover::fixed_points() const {
    std::vector<Poly> points{axis.value_or(0) / 2, (axis.value_or(0) + period) / 2};
    std::erase_if(points, [](const Poly& point) { return floor(point) != point; });
    return points;
}

std::vector<std::pair<Poly, long>> Cover::corrections(const Pieces& pieces) const {
    std::vector<std::pair<Poly, long>> list;
    // From a to b - 1, which for b < a takes b to a - 1 away.
    const auto add = [&](const Poly& a, const Poly& b) {
        const std::optional<long> count = small_integer(b - a, 2 * max_excess);
        if (!count) throw Unsupported(not_periodic);
        for (long k = std::min(*count, 0L); k < std::max(*count, 0L); ++k) list.emplace_back(a + k, k < 0 ? -1 : 1);
    };
    const auto [first, last] = axis ? inside() : std::pair(pieces.first, pieces.first + period - 1);
    add(pieces.first, first);
    add(last + 1, pieces.last + 1);
    for (const Poly& single : pieces.singles) list.emplace_back(single, -1);
    return list;
}

Cycle::Cycle(const Cell& cell, int slot, const std::vector<Combination>& sums)
    : cell_(&cell), slot_(slot), step_(2 * cell.q().content()) {
    for (const Combination& sum : sums) {
        for (const auto& [monomial, coefficient] : sum) {
            Monomial rest = monomial;
            rest.turn = rest.angle = 0;
            const bool is_linear = monomial.turn.degree(slot) <= 1 && monomial.angle.degree(slot) <= 1;
            if (!is_linear || coefficient.uses(slot) || rest.uses(slot) || !rest.open.empty()) {
                throw Unsupported(not_periodic);
            }
            step_ = gcd(step_, slope(monomial).content());
        }
    }
}

Poly Cycle::slope(const Monomial& monomial) const {
    return monomial.turn.coefficient(slot_, 1) * cell_->q() + monomial.angle.coefficient(slot_, 1);
}

Cycle Cycle::folded(long folds) const {
    Cycle result = *this;
    result.step_ *= folds;
    return result;
}

std::map<Poly, Combination> Cycle::by_powers(const Combination& sum) const {
    std::map<Poly, Combination> coefficients;
    for (const auto& [monomial, coefficient] : sum) {
        Monomial rest = monomial.mapped([this](const Poly& exponent) { return exponent.coefficient(slot_, 0); });
        coefficients[slope(monomial) / step_].add(coefficient, std::move(rest));
    }
    return coefficients;
}

Cycle::Linears Cycle::linear_factors(const std::vector<Value::Factor>& factors) const {
    Linears result;
    for (const auto& [base, multiplicity] : factors) {
        std::map<long, Value> coefficients;
        for (const auto& [exponent, coefficient] : by_powers(base)) {
            const std::optional<long> small = small_integer(exponent, max_degree);
            if (!small || !small_integer(multiplicity, max_degree)) throw Unsupported(no_roots);
            if (!is_zero(coefficient)) coefficients[*small] = coefficient;
        }
        if (coefficients.size() < 2) throw Unsupported(no_roots);
        const long lowest = coefficients.begin()->first;
        const auto& [highest, leading] = *coefficients.rbegin();
        const Value reciprocal = inverse(*cell_, leading);
        std::vector<Value> monic(highest - lowest + 1);
        for (const auto& [exponent, coefficient] : coefficients) {
            monic[exponent - lowest] = cancelled(coefficient * reciprocal);
        }
        inverse(*cell_, monic.front());  // So no root is zero.
        const std::vector<Value> roots = guess_roots(*cell_, monic);
        require_roots(monic, roots);
        for (const Value& root : roots) result.roots.add(root, multiplicity);
        result.scale = result.scale * power(*cell_, leading, multiplicity);
        result.shift += lowest * multiplicity;
    }
    return result;
}

std::vector<Cover> Cycle::covers(const Pieces& pieces, const Roots& roots) const {
    if (!pieces.is_uniform) throw Unsupported(not_periodic);
    const auto keeps_roots = [&](const auto& image) {
        Roots unmatched = roots;
        for (const auto& [root, multiplicity] : roots) unmatched.add(image(root), -multiplicity);
        return unmatched.empty();
    };
    std::vector<Cover> list;
    for (const long parts : {1, 2}) {
        const Poly size = (pieces.last - pieces.first + 1) * parts;
        const std::optional<Rational> share = share_of(size, length());
        if (!share) continue;
        const Poly period = length() * *share;
        if (!is_integral(period) || !small_integer(size - period, max_excess)) continue;
        if (!keeps_roots([&](const Value& root) { return root * at(period); })) continue;
        if (parts == 1) {
            list.push_back({period, *share, std::nullopt});
            continue;
        }
        for (const long offset : {-2, -1, 0, 1, 2, -3, -4, 3, 4, -5, -6}) {
            const Poly axis = pieces.first * 2 + offset;
            if (keeps_roots([&](const Value& root) { return at(axis) * inverse(*cell_, root); })) {
                list.push_back({period, *share, axis});
            }
        }
    }
    return list;
}

}  // namespace ttr::proof::symbolic
