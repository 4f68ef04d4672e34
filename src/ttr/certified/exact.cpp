#include "ttr/certified/exact.hpp"

#include <algorithm>
#include <cstddef>
#include <stdexcept>

#include "ttr/formula/point.hpp"
#include "ttr/formula/rational_form.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/number/algebraic.hpp"
#include "ttr/number/exact_series.hpp"
#include "ttr/number/work_limit.hpp"
#include "ttr/theory/closed_forms.hpp"

namespace ttr::certified {
namespace {

using formula::Function;
using formula::Kind;
using formula::Node;

/// A rational series, perhaps times i, and perhaps times a real constant that is not known exactly, such as sqrt(15).
/// Such a term still shows which of its coefficients are zero.
struct Term {
    Polynomial series;
    bool is_imaginary = false;
    bool is_opaque = false;
};
using Sum = std::vector<Term>;

void require(bool has_exact_form) {
    if (!has_exact_form) throw std::domain_error("the symbol has no exact series");
}

/// The symbol at a rational series s. Throws std::domain_error where the result is no Sum of a modest size.
class ExactExpansion {
public:
    ExactExpansion(const formula::Ratio& s, long length, long most_bits) : length_(length), most_bits_(most_bits) {
        s_ = times(s.numerator, exact_series::inverse(s.denominator, length));
    }

    /// The size of the largest series so far.
    [[nodiscard]] long largest() const { return largest_; }

    Sum operator()(const Node& node) {
        if (const auto form = rational_form(node)) return rational(*form);
        if (is_constant(node)) return opaque_constant(node);
        if (node.kind == Kind::terms || node.kind == Kind::factors) return chain(node);
        if (node.is(Function::sqrt)) return power((*this)(node[0]), Rational(1, 2));
        if (node.is(Function::log)) return log(single((*this)(node[0])));
        if (node.is(Function::exp)) return exp((*this)(node[0]));
        const auto exponent = node.kind == Kind::power ? exact_value(node[1]) : std::nullopt;
        require(exponent && exponent->bits() < 60);
        return power((*this)(node[0]), *exponent);
    }

private:
    Polynomial measured(Polynomial series) {
        TimeLimit::poll();
        largest_ = std::max(largest_, series.bits() * (series.degree() + 1));
        require(largest_ <= 4 * most_bits_);
        return series;
    }

    Polynomial times(const Polynomial& a, const Polynomial& b) {
        return measured(exact_series::product(a, b, length_));
    }
    Polynomial inverse(const Polynomial& a) { return measured(exact_series::inverse(a, length_)); }

    /// log(a/a_0).
    Polynomial log_ratio(const Polynomial& a) {
        return measured(exact_series::log(a * Polynomial(1 / a.coefficient(0)), length_));
    }

    static void add(Sum& sum, Term term) {
        constexpr std::size_t most_terms = 32;
        const auto like = std::ranges::find_if(sum, [&term](const Term& other) {
            return !other.is_opaque && !term.is_opaque && other.is_imaginary == term.is_imaginary;
        });
        if (like == sum.end()) {
            sum.push_back(std::move(term));
        } else {
            like->series += term.series;
        }
        std::erase_if(sum, [](const Term& other) { return other.series.is_zero(); });
        require(sum.size() <= most_terms);
    }

    static Term single(const Sum& sum) {
        require(sum.size() == 1);
        return sum.front();
    }

    static Sum opaque_constant(const Node& node) {
        const ComplexBall value = constant_value(node, 256);
        Sum sum;
        if (value.real().sign() != 0) add(sum, {1, false, true});
        if (!value.is_real()) add(sum, {1, true, true});
        return sum;
    }

    Sum product(const Sum& left, const Sum& right) {
        Sum sum;
        for (const Term& a : left) {
            for (const Term& b : right) {
                const Polynomial series = times(a.series, b.series);
                add(sum, {a.is_imaginary && b.is_imaginary ? -series : series, a.is_imaginary != b.is_imaginary,
                          a.is_opaque || b.is_opaque});
            }
        }
        return sum;
    }

    Sum reciprocal(const Sum& sum) {
        const Term a = single(sum);
        return {{inverse(a.is_imaginary ? -a.series : a.series), a.is_imaginary, a.is_opaque}};
    }

    Polynomial at_s(const Polynomial& polynomial) {
        Polynomial result;
        for (long k = polynomial.degree(); k >= 0; --k) result = times(result, s_) + polynomial.coefficient(k);
        return result;
    }

    Sum rational(const formula::RationalForm& form) {
        Sum sum;
        add(sum, {times(at_s(form.real.numerator), inverse(at_s(form.real.denominator))), false});
        add(sum, {times(at_s(form.imag.numerator), inverse(at_s(form.imag.denominator))), true});
        return sum;
    }

    Sum chain(const Node& node) {
        const formula::SplitFormula split = split_chain(node);
        Sum result = rational(split.rational);
        for (const std::size_t k : split.others) {
            const Sum next = (*this)(node[k]);
            if (node.kind == Kind::factors) {
                result = product(result, node.inverted[k] ? reciprocal(next) : next);
            } else {
                for (Term& term : product(next, {{node.inverted[k] ? -1 : 1}})) add(result, std::move(term));
            }
        }
        return result;
    }

    Sum power(const Sum& base, const Rational& exponent) {
        constexpr long most_exponent = 1024;
        require(abs(exponent) <= most_exponent);
        if (exponent.is_integer()) {
            const Sum factor = exponent.sign() < 0 ? reciprocal(base) : base;
            Sum result{{1}};
            for (long k = *abs(exponent).to_long(); k > 0; --k) result = product(result, factor);
            return result;
        }
        const Term a = single(base);
        require(!a.is_imaginary);
        const Polynomial series = measured(exact_series::exp(log_ratio(a.series) * exponent, length_));
        const Rational start = a.series.coefficient(0);
        const bool may_be_rational = !a.is_opaque && start.sign() > 0 && exponent.denominator() <= most_exponent;
        const auto root = may_be_rational ? exact_root(start, *exponent.denominator().to_long()) : std::nullopt;
        if (!root) return {{series, false, true}};
        return {{measured(series * pow(*root, *exponent.numerator().to_long()))}};
    }

    Sum log(const Term& a) {
        require(!a.is_imaginary);
        Sum sum;
        add(sum, {log_ratio(a.series)});
        if (a.is_opaque || a.series.coefficient(0) != 1) add(sum, {1, false, true});
        return sum;
    }

    Sum exp(const Sum& sum) {
        if (sum.empty()) return {{1}};
        const Term a = single(sum);
        require(!a.is_imaginary && !a.is_opaque);
        const Rational start = a.series.coefficient(0);
        return {{measured(exact_series::exp(a.series - start, length_)), false, !start.is_zero()}};
    }

    long length_;
    long most_bits_;
    long largest_ = 0;
    Polynomial s_;
};

std::vector<ExactWeight> weights_of(const Sum& sum, long length) {
    std::vector<ExactWeight> weights;
    for (long n = 0; n < length; ++n) {
        ExactWeight& weight = weights.emplace_back(ExactWeight{0, 0});
        for (const Term& term : sum) {
            std::optional<Rational>& part = term.is_imaginary ? weight.imag : weight.real;
            const Rational coefficient = term.series.coefficient(n);
            if (term.is_opaque && !coefficient.is_zero()) part.reset();
            if (part) *part += coefficient;
        }
    }
    return weights;
}

std::vector<ExactWeight> with_rational_method(const Node& symbol, const formula::Ratio& s, long length,
                                              long most_bits) {
    Sum sum;
    long reached = 0;
    try {
        // The size is not known in advance, but twice the length takes at most about four times the room.
        for (long size = 0; reached < length && size <= most_bits / 2;) {
            const long next = std::min(length, std::max(4L, 2 * reached));
            ExactExpansion expansion(s, next, most_bits);
            sum = expansion(symbol);
            reached = next;
            size = expansion.largest();
        }
    } catch (const std::domain_error&) {
        // What was reached so far stands.
    }
    return weights_of(sum, reached);
}

/// A rational function at a polynomial s with coefficients in a number field, term by term.
std::vector<Algebraic> compose(const formula::Ratio& ratio, const std::vector<Algebraic>& s, std::size_t length) {
    const auto at_s = [&s, length](const Polynomial& polynomial) {
        std::vector<Algebraic> result(length);
        for (long k = polynomial.degree(); k >= 0; --k) {
            for (std::size_t n = length; n-- > 0;) {
                TimeLimit::poll();
                Algebraic term = n == 0 ? polynomial.coefficient(k) : 0;
                for (std::size_t m = 0; m <= n && m < s.size(); ++m) term += s[m] * result[n - m];
                result[n] = std::move(term);
            }
        }
        return result;
    };
    std::vector<Algebraic> result = at_s(ratio.numerator);
    const std::vector<Algebraic> divisor = at_s(ratio.denominator);
    const Algebraic inverse = 1 / divisor[0];
    for (std::size_t n = 0; n < length; ++n) {
        TimeLimit::poll();
        for (std::size_t m = 1; m <= n; ++m) result[n] -= divisor[m] * result[n - m];
        result[n] = result[n] * inverse;
    }
    return result;
}

/// The coefficients of an optimal TTR lie in Q(cos(pi/(J+1))), and a few of them are rational.
std::vector<ExactWeight> with_optimal_method(const Problem& problem, int order, long length) {
    constexpr long most_order = 32;
    constexpr long most_length = 128;
    const auto form = rational_form(*problem.symbol);
    if (!form || order > most_order || length > most_length) return {};
    std::vector<Algebraic> s = closed_form::power(order, NumberField::cosine(order + 1L).generator());
    for (Algebraic& p : s) p = p * (1 / problem.dt);
    const auto count = static_cast<std::size_t>(length);
    const std::vector<Algebraic> real = compose(form->real, s, count);
    const std::vector<Algebraic> imag = compose(form->imag, s, count);
    std::vector<ExactWeight> weights;
    weights.reserve(count);
    for (std::size_t n = 0; n < count; ++n) weights.push_back({real[n].to_rational(), imag[n].to_rational()});
    return weights;
}

}  // namespace

std::vector<ExactWeight> exact_weights(const Problem& problem, long length, long most_bits) {
    const method::Definition& method = problem.method.definition();
    if (method.optimal_order > 2) return with_optimal_method(problem, *method.optimal_order, length);
    formula::Ratio s = method.optimal_order ? formula::Ratio{Polynomial(closed_form::power(2, Rational(1, 2)))}
                                            : formula::Ratio{method.numerator, method.denominator};
    s.numerator = s.numerator * (1 / problem.dt);
    return with_rational_method(*problem.symbol, s, length, most_bits);
}

}  // namespace ttr::certified
