#include "ttr/symbol/survey.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "ttr/formula/parser.hpp"
#include "ttr/symbol/precise.hpp"
#include "ttr/symbol/special_enclosure.hpp"
#include "ttr/symbol/taylor_form.hpp"

namespace ttr::symbol {
namespace {

using formula::Expression;
using formula::Function;
using formula::Kind;
using formula::Node;

std::optional<double> integer_exponent(const Node& power) {
    if (!is_constant(power[1]) || !constant_value(power[1], 128).is_integer()) return std::nullopt;
    return fold(power[1]).head.real();
}

/// A constant that no double holds may still stand in a product that one does.
Box constant_box(const Node& node) {
    const ComplexBall value = constant_value(node, 2048);
    if (value.is_zero()) return {};
    return std::abs(value.log2_lower()) < 1000 ? Box::around(value.to_complex()) : Box::whole();
}

bool is_zero(const Enclosure& enclosure) {
    return abs(enclosure.value().real).high == 0 && abs(enclosure.value().imag).high == 0;
}

/// Whether it is constant between jumps, as step(t) and (t<1) are.
bool is_switch(const Node& node) {
    if (node.is(Function::step) || node.kind == Kind::number) return true;
    return (node.kind == Kind::terms || node.kind == Kind::factors) &&
           std::ranges::all_of(node.operands, [](const Expression& operand) { return is_switch(*operand); });
}

bool may_meet_pole_of_gamma(const Box& z) {
    return z.imag.contains(0) && std::ceil(z.real.low) <= std::min(z.real.high, 0.0);
}

}  // namespace

/// One walk over the formula, on one box.
class Survey::Pass {
public:
    Pass(const Survey& survey, const Box& s, bool switches_at_middle = false)
        : survey_(survey), s_(s), switches_at_middle_(switches_at_middle) {}

    /// Values matter only below a condition.
    void visit(const Part& part) {
        if (part.node->kind == Kind::factors && !part.conditions.empty()) {
            for (std::size_t k = 0; k < part.operands.size(); ++k) {
                part.conditions[k] ? void(divisor(part.operands[k], *part.conditions[k])) : visit(part.operands[k]);
            }
        } else if (!part.conditions.empty()) {
            enclose(part);
        } else {
            for (const Part& operand : part.operands) visit(operand);
        }
    }

    double bound(const Part& part) {
        const Box value = enclose(part).value();
        return failed == nullptr ? std::hypot(abs(value.real).high, abs(value.imag).high)
                                 : std::numeric_limits<double>::infinity();
    }

    const Condition* failed = nullptr;

private:
    void check(bool holds, std::size_t condition) {
        if (!holds && failed == nullptr && !survey_.waived_[condition]) failed = &survey_.conditions_[condition];
    }

    Enclosure inverse(const Enclosure& value, std::size_t condition) {
        check(!value.may_vanish(), condition);
        return pow(value, -1);
    }

    Enclosure divisor(const Part& part, std::size_t condition) { return inverse(enclose(part), condition); }

    Box logarithm(const Enclosure& value, const Part& user) {
        const std::optional<Box> found = value.principal_log();
        const bool continues = survey_.is_data_ && (!value.value().contains_zero() || is_zero(value));
        if (!user.conditions.empty()) check(found || continues, *user.conditions[0]);
        if (!found && continues) return log(value.value());
        return found ? *found : Box{log(value.value()).real, {-4, 4}};
    }

    Enclosure enclose(const Part& part) {
        if (failed != nullptr) return {};
        if (part.constant) return *part.constant;
        switch (part.node->kind) {
            case Kind::terms:
                return terms(part);
            case Kind::factors:
                return factors(part);
            case Kind::power:
                return power(part);
            case Kind::call:
                return call(part);
            default:
                return s_;
        }
    }

    [[nodiscard]] bool is_off(const Part& part) const {
        return switches_at_middle_ && !part.constant && is_switch(*part.node) &&
               value_at(*part.node, {s_.value().middle()}).value.is_zero();
    }

    Enclosure terms(const Part& part) {
        // Boxes would leave a rounding error of (t>1), which is 1 - step(1-t).
        if (is_off(part)) return Box{};
        std::vector<Enclosure> values;
        for (std::size_t k = 0; k < part.operands.size(); ++k) {
            values.push_back(enclose(part.operands[k]));
            if (part.node->inverted[k]) values.back() = values.back() * Box::exactly(-1);
        }
        Enclosure total = sum(values);
        if (!part.taylor || !total.value().contains_zero()) return total;
        return total.within(part.taylor->apart_from_zero(s_.value()));
    }

    Enclosure factors(const Part& part) {
        // Where a step has switched the other factors off, they may do anything.
        if (std::ranges::any_of(part.operands, [this](const Part& factor) { return is_off(factor); })) return Box{};
        Enclosure product = Box::exactly(1);
        for (std::size_t k = 0; k < part.operands.size(); ++k) {
            const Enclosure value = enclose(part.operands[k]);
            const bool is_checked = !part.conditions.empty() && part.conditions[k];
            product = product * (is_checked               ? inverse(value, *part.conditions[k])
                                 : part.node->inverted[k] ? pow(value, -1)
                                                          : value);
        }
        return product;
    }

    Enclosure power(const Part& part) {
        const Enclosure base = enclose(part.operands[0]);
        if (part.operands.size() == 2) return exponential(enclose(part.operands[1]).value() * logarithm(base, part));
        if (!part.conditions.empty()) check(!base.may_vanish(), *part.conditions[0]);
        return pow(base, part.phase.factor.real());
    }

    /// step or abs.
    Enclosure switched(const Part& part) {
        const Box where = switches_at_middle_ ? Box::exactly(s_.value().middle()) : s_.value();
        Pass pass(survey_, where, switches_at_middle_);
        const Enclosure argument = pass.enclose(part.operands[0]);
        if (failed == nullptr) failed = pass.failed;
        const Box& z = argument.value();
        const bool is_step = part.node->is(Function::step);
        check(is_zero(argument) || (is_step ? !z.real.contains(0) : !argument.may_vanish()), *part.conditions[0]);
        if (is_step) return Box::exactly(z.real.low >= 0 ? 1 : 0);
        const Enclosure inner = switches_at_middle_ ? enclose(part.operands[0]) : argument;
        if (has_real_kernel(*part.operands[0].node)) return inner * Box::exactly(z.real.low >= 0 ? 1 : -1);
        return exponential({log(inner.value()).real, {}});
    }

    Enclosure call(const Part& part) {
        const Function function = part.node->function;
        if (function == Function::step || function == Function::abs) return switched(part);
        const Enclosure argument = enclose(part.operands.back());
        const Phase z{part.phase.id, part.phase.factor, argument.value()};
        const auto quotient = [&](Function above, Function below) {
            return exponential_function(above, z) * inverse(exponential_function(below, z), *part.conditions[0]);
        };
        switch (function) {
            case Function::sqrt:
                return exponential(Box::exactly(0.5) * logarithm(argument, part));
            case Function::log:
                return logarithm(argument, part);
            case Function::tan:
                return quotient(Function::sin, Function::cos);
            case Function::cot:
                return quotient(Function::cos, Function::sin);
            case Function::tanh:
                return quotient(Function::sinh, Function::cosh);
            case Function::coth:
                return quotient(Function::cosh, Function::sinh);
            case Function::atan:
                check(!may_meet_cut_of_atan(argument.value()), *part.conditions[0]);
                return enclose_atan(argument);
            case Function::besseli:
            case Function::besselj:
                logarithm(argument * Box::around(z.factor), part);
                return enclose_bessel(function, enclose(part.operands[0]).value(), !has_negative_cut(*part.node), z);
            case Function::besselk:
                logarithm(argument * Box::around(z.factor), part);
                return enclose_besselk(enclose(part.operands[0]).value(), z);
            case Function::gamma:
                check(!may_meet_pole_of_gamma(argument.value()), *part.conditions[0]);
                [[fallthrough]];
            case Function::erf:
            case Function::erfc:
                return special_function(function, argument);
            default:
                return exponential_function(function, z);
        }
    }

    const Survey& survey_;
    Enclosure s_;
    bool switches_at_middle_;
};

Survey::Survey(const Expression& symbol)
    : is_data_(any_node(*symbol, [](const Node& node) { return node.is(formula::Name::t); })), root_(compile(symbol)) {
    if (is_data_) add_taylor_forms(root_, false);
}

void Survey::add_taylor_forms(Part& part, bool is_in_subject) {
    if (is_in_subject && part.node->kind == Kind::terms) part.taylor = std::make_shared<TaylorForm>(part.node);
    for (std::size_t k = 0; k < part.operands.size(); ++k) {
        const bool is_checked = !part.conditions.empty() && part.conditions[std::min(k, part.conditions.size() - 1)];
        add_taylor_forms(part.operands[k], is_in_subject || is_checked);
    }
}

std::size_t Survey::require(Condition::Kind kind, const Expression& subject, const Expression& part) {
    conditions_.push_back({kind, subject, part});
    waived_.push_back(false);
    return conditions_.size() - 1;
}

Survey::Part Survey::compile_argument(const Expression& node) {
    // Constant factors move into the phase, so that cosh(2*s) and exp(-s) have the same argument.
    const bool is_sign = node->kind == Kind::terms && node->operands.size() == 1;
    const auto varies = [](const Expression& operand) { return !is_constant(*operand); };
    const auto only = std::ranges::find_if(node->operands, varies);
    const auto position = static_cast<std::size_t>(only - node->operands.begin());
    if (is_sign || (node->kind == Kind::factors && std::ranges::count_if(node->operands, varies) == 1 &&
                    !node->inverted[position])) {
        Part inner = compile_argument(*only);
        inner.phase.factor *= is_sign ? -1 : fold(constant_part(*node)).head;
        return inner;
    }
    const long id = phase_ids_.emplace(node->span.text(), std::ssize(phase_ids_) + 1).first->second;
    return {.node = node, .operands = {compile(node)}, .phase = {id, 1, {}}};
}

Survey::Part Survey::compile(const Expression& expression) {
    using enum Condition::Kind;
    const Node& node = *expression;
    if (is_constant(node)) return {.node = expression, .constant = constant_box(node)};
    Part part{expression};
    if (const auto exponent = node.kind == Kind::power ? integer_exponent(node) : std::nullopt) {
        part.operands = {compile(node.operands[0])};
        part.phase.factor = *exponent;
        if (*exponent < 0) part.conditions = {require(nonzero, node.operands[0], node.operands[0])};
        return part;
    }
    const bool has_cut = node.kind == Kind::power || node.is(Function::sqrt) || node.is(Function::log);
    if (node.is(Function::step) || node.is(Function::abs)) {
        part.operands = {compile(node.operands[0])};
        part.conditions = {require(nonzero, node.operands[0], expression)};
        return part;
    }
    const bool has_phase = node.kind == Kind::call && !has_cut && !node.is(Function::gamma) &&
                           !node.is(Function::erf) && !node.is(Function::erfc) && !node.is(Function::atan);
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        const Expression& operand = node.operands[k];
        if (has_phase && k + 1 == node.operands.size() && !is_constant(*operand)) {
            Part argument = compile_argument(operand);
            part.phase = argument.phase;
            part.operands.push_back(std::move(argument.operands[0]));
        } else {
            part.operands.push_back(compile(operand));
        }
        if (node.kind != Kind::factors) continue;
        part.conditions.emplace_back();
        if (node.inverted[k] && !is_constant(*operand)) part.conditions.back() = require(nonzero, operand, operand);
    }
    if (has_cut || has_negative_cut(node)) {
        const Expression& z = node.kind == Kind::power ? node.operands.front() : node.operands.back();
        if (!is_constant(*z)) part.conditions = {require(off_cut, z, expression)};
    } else if (node.is(Function::atan)) {
        const Expression subject = parse_expression("1+z^2", formula::Dialect::symbol, {{"z", node.operands[0]}});
        part.conditions = {require(off_cut, subject, expression)};
    } else if (node.is(Function::tan) || node.is(Function::cot) || node.is(Function::tanh) || node.is(Function::coth) ||
               node.is(Function::gamma)) {
        part.conditions = {require(no_pole, expression, expression)};
    }
    return part;
}

const Condition* Survey::doubt(const Box& s) const {
    Pass pass(*this, s);
    pass.visit(root_);
    return pass.failed;
}

double Survey::bound(const Box& t) const {
    return Pass(*this, t, true).bound(root_);
}

void Survey::waive(const Condition& condition) {
    waived_[static_cast<std::size_t>(&condition - conditions_.data())] = true;
}

namespace {

/// A box can fail at any size by cancellation alone. At a true zero, the divisor is far smaller than nearby.
bool is_true_failure(const Condition& condition, std::complex<double> point, double scale) {
    if (condition.kind != Condition::Kind::nonzero) return true;
    const auto size_at = [&](std::complex<double> s) {
        return value_at(*condition.subject, {{s, 512}}).value.log2_upper();
    };
    return size_at(point) + 4 < size_at(point + 1e-2 * std::max(std::abs(point), scale));
}

/// Where to cut: in the middle, or in that of the exponents where an interval spans many scales.
double cut_point(Interval x, double scale) {
    const Interval size = abs(x);
    const double least = std::max(size.low, scale);
    if (size.high < 16 * least) return x.middle();
    return std::copysign(std::sqrt(least) * std::sqrt(size.high), x.middle());
}

}  // namespace

void Cover::keep_right_of(double edge) {
    std::erase_if(pending_, [edge](const Box& box) { return box.real.high <= edge; });
    for (Box& box : pending_) box.real.low = std::max(box.real.low, edge);
}

std::optional<Cover::Stop> Cover::proceed(long& budget) {
    while (!pending_.empty()) {
        const Box box = pending_.back();
        const auto holds_box = [&](const Disk& d) {
            return std::abs(box.middle() - d.centre) + box.radius() <= d.radius;
        };
        const Condition* condition = std::ranges::any_of(excluded_, holds_box) ? nullptr : survey_.doubt(box);
        if (condition != nullptr) {
            if (box.radius() < 1e-9 * std::max(std::abs(box.middle()), scale_)) {
                return Stop{condition, is_true_failure(*condition, box.middle(), scale_) ? std::optional(box.middle())
                                                                                         : std::nullopt};
            }
            if (--budget < 0) return Stop{condition, std::nullopt};
        }
        pending_.pop_back();
        if (condition == nullptr) continue;
        const auto side = box.real.width() >= box.imag.width() ? &Box::real : &Box::imag;
        Box first = box;
        Box second = box;
        (first.*side).high = (second.*side).low = cut_point(box.*side, scale_);
        pending_.insert(pending_.end(), {first, second});
    }
    return std::nullopt;
}

}  // namespace ttr::symbol
