#include "ttr/method/method.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "ttr/error.hpp"
#include "ttr/method/a_stability.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/method/input.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr {
namespace {

using method::Definition;
using method::Quotient;
using Family = method::RungeKutta::Family;

constexpr int max_ttr_order = 10'000;
constexpr int max_bdf_order = 6;
constexpr int default_stages = 3;
constexpr const char* unnamed = "the given method";

std::shared_ptr<Definition> define(std::string name, const Quotient& delta, Polynomial common_factor = 1) {
    if (delta.degree() == 0) {
        throw InputError(
            "delta does not depend on z, so it is no multistep method. "
            "BDF1, for one, has delta = 1-z, or alpha = -1,1 and beta = 0,1.");
    }
    auto definition = std::make_shared<Definition>();
    definition->name = std::move(name);
    definition->numerator = delta.numerator();
    definition->denominator = delta.denominator();
    definition->common_factor = std::move(common_factor);
    return definition;
}

std::shared_ptr<Definition> define(Family family, int stages) {
    const char* const name = family == Family::radau ? "Radau IIA" : "Lobatto IIIC";
    if (stages < method::least_stages || stages > method::most_stages) {
        throw InputError(fmt::format("the number of stages of {} must be from {} to {}, not {}.", name,
                                     method::least_stages, method::most_stages, stages));
    }
    auto definition = std::make_shared<Definition>();
    definition->name = fmt::format("{} with {} stages", name, stages);
    definition->runge_kutta = {family, stages};
    return definition;
}

Polynomial one_minus_zeta() {
    return 1 - Polynomial::monomial(1);
}

Quotient bdf(int order) {
    std::vector<Rational> series{0};
    for (int k = 1; k <= order; ++k) series.emplace_back(1, k);
    return Quotient(Polynomial(series)(one_minus_zeta()));
}

/// Not by std::tolower, which follows the locale.
std::string lower_case(std::string_view name) {
    std::string lower(name);
    for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

/// The number in a name such as "bdf2", or 0.
int number_after(std::string_view family, std::string_view name) {
    if (!name.starts_with(family)) return 0;
    int number = 0;
    const char* const end = name.data() + name.size();
    return std::from_chars(name.data() + family.size(), end, number).ptr == end ? number : 0;
}

/// The sum of the list's entries v_j times zeta^(k-j).
Polynomial newest_first(std::vector<Rational> values, std::string_view name) {
    std::ranges::reverse(values);
    Polynomial polynomial(values);
    if (polynomial.is_zero()) throw InputError(fmt::format("every {} is zero. Make at least one nonzero.", name));
    return polynomial;
}

bool decide_in_time(const Definition& exact) {
    try {
        const TimeLimit limit(method::max_seconds);
        return method::decide_a_stability(exact.numerator, exact.denominator).holds();
    } catch (const TooExpensive&) {
        throw InputError(
            fmt::format("the method's A-stability could not be decided in {} s. Use fewer steps, or coefficients with "
                        "fewer digits.",
                        method::max_seconds));
    }
}

}  // namespace

Method Method::ttr(int order) {
    if (order < 2 || order > max_ttr_order) {
        throw InputError(fmt::format("the order J of a TTR must be from 2 to {}, not {}.", max_ttr_order, order));
    }
    auto definition = std::make_shared<Definition>();
    definition->name = fmt::format("TTR{}", order);
    definition->optimal_order = order;
    return Method(std::move(definition));
}

Method Method::radau(int stages) {
    return Method(define(Family::radau, stages));
}

Method Method::lobatto(int stages) {
    return Method(define(Family::lobatto, stages));
}

Method Method::named(std::string_view name) {
    const std::string lower = lower_case(name);
    if (lower == "radau" || lower == "lobatto") return method::with_stages(lower, default_stages);
    if (lower == "tr") return Method(define("TR", Quotient(2 * one_minus_zeta(), 1 + Polynomial::monomial(1))));
    if (const int order = number_after("ttr", lower); order >= 2 && order <= max_ttr_order) return ttr(order);
    if (const int order = number_after("bdf", lower); order >= 1 && order <= max_bdf_order) {
        return Method(define(fmt::format("BDF{}", order), bdf(order)));
    }
    if (const int stages = number_after("radau", lower); stages != 0) return radau(stages);
    if (const int stages = number_after("lobatto", lower); stages != 0) return lobatto(stages);
    throw InputError(
        fmt::format("there is no method '{}'. The names are bdf1 to bdf{}, tr, ttr2 to ttr{}, radau and lobatto.",
                    method::excerpt(name), max_bdf_order, max_ttr_order));
}

Method Method::from_c(std::string_view list) {
    // Equation 9: delta is d times the sum of c_l (d/2)^l, with d = 1 - zeta and c_0 = c_1 = 1.
    std::vector<Rational> c = method::parse_list(list, "c", method::max_degree - 2);
    c.insert(c.begin(), 2, Rational(1));
    const Polynomial d = one_minus_zeta();
    return Method(define(unnamed, Quotient(d * Polynomial(c)(d / 2))));
}

Method Method::from_delta(std::string_view formula) {
    return Method(define(unnamed, method::parse_delta(formula)));
}

Method Method::from_alpha_beta(std::string_view alpha, std::string_view beta) {
    const std::vector<Rational> alphas = method::parse_list(alpha, "alpha", method::max_degree + 1);
    const std::vector<Rational> betas = method::parse_list(beta, "beta", method::max_degree + 1);
    if (alphas.size() != betas.size()) {
        throw InputError(
            fmt::format("the list alpha has length {} and beta has length {}. "
                        "Fill the shorter with zeros; the oldest value comes first.",
                        alphas.size(), betas.size()));
    }
    const Polynomial above = newest_first(alphas, "alpha");
    const Polynomial below = newest_first(betas, "beta");
    const Quotient delta(above, below);
    if (delta.degree() == 0) {
        throw InputError(fmt::format(
            "{}, so delta does not depend on z, and it is no multistep method. "
            "BDF1, for one, has alpha = -1,1 and beta = 0,1.",
            alphas.size() == 1 ? "the lists have one entry and so no step" : "alpha is a multiple of beta"));
    }
    const auto definition = define(unnamed, delta, below / delta.denominator());
    definition->has_lists = true;
    return Method(definition);
}

int Method::stages() const {
    return definition_->runge_kutta ? definition_->runge_kutta->stages : 1;
}

const std::string& Method::name() const {
    return definition_->name;
}

bool Method::is_a_stable() const {
    const Definition& exact = *definition_;
    if (exact.optimal_order) return true;  // Theorem 3.1
    if (exact.runge_kutta) return true;    // Ehle's theorem on Padé approximants
    const std::scoped_lock lock(exact.a_stable_mutex);
    if (!exact.a_stable) exact.a_stable = decide_in_time(exact);
    return *exact.a_stable;
}

Method method::with_stages(std::string_view name, int stages) {
    const std::string lower = lower_case(name);
    if (lower == "radau") return Method::radau(stages);
    if (lower == "lobatto") return Method::lobatto(stages);
    throw InputError("--stages goes with --method radau or --method lobatto. Choose one of them, or leave it out.");
}

}  // namespace ttr
