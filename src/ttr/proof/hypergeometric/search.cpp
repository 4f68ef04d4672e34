#include "ttr/proof/hypergeometric/search.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <utility>

namespace ttr::proof::hypergeometric {
namespace {

constexpr long max_shift = 24;
constexpr long max_degree = 60;

/// The factor that turns the ratios, of which the last is 1, into polynomials over the integers with no common divisor.
Poly clearing_factor(std::span<const Ratio> ratios) {
    Poly common = 1;
    for (const Ratio& ratio : ratios) common = lcm(common, ratio.below());
    Rational content = 0;
    for (const Ratio& ratio : ratios) content = gcd(content, (ratio * common).above().content());
    return common / content;
}

std::vector<Poly> cleared(std::span<const Ratio> ratios, const Poly& factor) {
    std::vector<Poly> result;
    for (const Ratio& ratio : ratios) result.push_back((ratio * factor).above());
    return result;
}

/// For each factor, the mean of its zeros in k, at values of the other variables that are unlikely to be special.
std::vector<Rational> centres(Poly value, int k) {
    for (int slot = 0; slot < Poly::variable_count; ++slot) {
        if (slot != k) value = value.substitute(slot, Rational(1009 + slot * slot * slot, 101 + 2 * slot));
    }
    std::vector<Rational> result;
    if (value.is_zero()) return result;
    for (const auto& [base, multiplicity] : value.factor().powers) {
        const long degree = base.degree(k);
        result.push_back(-base.coefficient(k, degree - 1).constant_term() / degree);
    }
    return result;
}

/// A ratio as a(k)/b(k) * c(k+1)/c(k), where a(k) has no factor in common with b(k+1), b(k+2) and so on.
struct GosperForm {
    Poly a;
    Poly b;
    Poly c = 1;

    GosperForm(const Ratio& ratio, int k) : a(ratio.above()), b(ratio.below()) {
        std::set<long> shifts;
        const std::vector<Rational> below = centres(b, k);
        for (const Rational& above : centres(a, k)) {
            for (const Rational& centre : below) shifts.insert(small_integer(centre - above, max_shift).value_or(0));
        }
        for (const long h : shifts) {
            if (h <= 0) continue;
            const Poly common = gcd(a, shifted(b, k, h));
            a = exact_quotient(a, common);
            b = exact_quotient(b, shifted(common, k, -h));
            for (long i = 1; i <= h; ++i) c = c * shifted(common, k, -i);
        }
    }
};

/// The highest degree of a polynomial x for which a(k) x(k+1) - b(k) x(k) has the given degree.
long degree_bound(const Poly& a, const Poly& b, int k, long degree) {
    const long top = std::max(a.degree(k), b.degree(k));
    if (a.coefficient(k, top) != b.coefficient(k, top)) return degree - top;
    const Ratio special(top == 0 ? Poly() : (b - a).coefficient(k, top - 1), a.coefficient(k, top));
    const auto cancelling = special.is_polynomial() ? small_integer(special.above(), max_shift) : std::nullopt;
    return std::max(degree - top + 1, cancelling.value_or(0));
}

std::vector<Ratio> coefficients_of(const Poly& value, int k) {
    std::vector<Ratio> result;
    for (long power = 0; power <= value.degree(k); ++power) result.emplace_back(value.coefficient(k, power));
    return result;
}

void subtract(std::vector<Ratio>& from, const Ratio& times, const std::vector<Ratio>& other) {
    for (std::size_t i = 0; i < other.size(); ++i) {
        if (!other[i].is_zero()) from[i] = from[i] - times * other[i];
    }
}

}  // namespace

std::optional<Certificate> find_certificate(const Sum& sum, int variable, long order) {
    const int k = sum.index;
    const Term term = sum.term.without_sums();
    const Term form = term.with_coefficient(1);
    const auto in_form = [&](const Term& other) { return other.coefficient * ratio_of_forms(other, form).value(); };

    // F(m+i,k) = p_i(k) * form/common, for polynomials p_i.
    std::vector<Ratio> shifts;
    Poly common = 1;
    for (long i = 0; i <= order; ++i) {
        shifts.push_back(in_form(term.shifted(variable, i)));
        common = lcm(common, shifts.back().below());
    }
    const auto [a, b, c] = GosperForm(in_form(form.shifted(k, 1)) * Ratio(common, shifted(common, k, 1)), k);
    const Poly earlier_b = shifted(b, k, -1);
    const std::vector<Poly> sides = cleared(shifts, common * c);

    // Gosper's equation: a(k) x(k+1) - b(k-1) x(k) = c(k) (a_0 p_0(k) + ... + a_r p_r(k)).
    long degree = 0;
    for (const Poly& side : sides) degree = std::max(degree, side.degree(k));
    degree = degree_bound(a, earlier_b, k, degree);
    if (degree > max_degree) return std::nullopt;
    Elimination elimination;
    std::vector<Poly> powers;
    for (Poly power = 1; std::ssize(powers) <= degree; power = power * Poly::variable(k)) {
        elimination.add(coefficients_of(earlier_b * power - a * shifted(power, k, 1), k));
        powers.push_back(power);
    }
    for (const Poly& side : sides) {
        const auto weights = elimination.add(coefficients_of(side, k));
        if (!weights) continue;
        Ratio x;
        for (std::size_t j = 0; j < powers.size(); ++j) x = x + (*weights)[j] * powers[j];
        const auto coefficients = std::span(*weights).subspan(powers.size());
        const Poly factor = clearing_factor(coefficients);
        return Certificate{cleared(coefficients, factor), x * factor * Ratio(earlier_b, c * common)};
    }
    return std::nullopt;
}

std::optional<std::vector<Ratio>> Elimination::add(std::vector<Ratio> vector) {
    std::vector<Ratio> weights(++count_);
    weights.back() = 1;
    for (; !vector.empty(); vector.pop_back()) {
        const Ratio leading = vector.back();
        if (leading.is_zero()) continue;
        const auto row = std::ranges::find(rows_, vector.size(), [](const Row& r) { return r.entries.size(); });
        if (row == rows_.end()) {
            for (Ratio& entry : vector) entry = entry / leading;
            for (Ratio& weight : weights) weight = weight / leading;
            rows_.push_back({std::move(vector), std::move(weights)});
            return std::nullopt;
        }
        subtract(vector, leading, row->entries);
        subtract(weights, leading, row->weights);
    }
    return weights;
}

std::optional<std::vector<Poly>> RelationSearch::add(const Value& value) {
    std::vector<Ratio> coordinates(forms_.size());
    for (const Term& term : value.terms()) {
        std::optional<Ratio> ratio;
        std::size_t place = 0;
        while (place < forms_.size() && !(ratio = ratio_of_forms(term, forms_[place]))) ++place;
        if (!ratio) {
            forms_.push_back(term);
            coordinates.emplace_back();
        }
        coordinates[place] = term.coefficient * ratio.value_or(1);
    }
    const auto weights = elimination_.add(std::move(coordinates));
    if (!weights) return std::nullopt;
    return cleared(*weights, clearing_factor(*weights));
}

}  // namespace ttr::proof::hypergeometric
