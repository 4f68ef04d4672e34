#include "ttr/proof/hypergeometric/argument.hpp"

#include <algorithm>

#include "ttr/proof/hypergeometric/translator.hpp"

namespace ttr::proof::hypergeometric {
namespace {

/// The variable of the index after `for`.
constexpr int index_slot = slot::order + 1;

}  // namespace

Argument::Argument(const formula::Statement& statement, long step, const Rational& offset, const Rational& first,
                   Certificates& certificates)
    : statement_(statement),
      order_(Poly::variable(slot::order) * step + offset),
      region_(first),
      recurrences_(region_, certificates, [this](const Sum& sum, int variable, const Certificate& certificate) {
          record([=](const Printer& printer) { return printer.step(sum, variable, certificate); });
      }) {
    if (step > 1) printer_.name(slot::order, "J'");
}

long Argument::run() {
    if (!statement_.range) {
        settle(std::nullopt, false);
        return initial_values_;
    }
    Translator translator(order_, region_, recurrences_, printer_);
    const Poly first = translator.integer(*statement_.range->first);
    const Poly last = translator.integer(*statement_.range->last);
    region_.pieces(first, last, short_range, [&](const Poly& index, bool varies) {
        const auto kept = std::ssize(records_);
        try {
            settle(index, varies);
        } catch (const Restart&) {
            records_.erase(records_.begin() + kept, records_.end());
            throw;
        }
        return Value();
    });
    return initial_values_;
}

void Argument::settle(const std::optional<Poly>& index, bool varies) {
    const std::size_t earlier = records_.size();
    const std::string name = index ? statement_.range->index.name : "";
    const bool is_split = varies && *index != Poly::variable(index_slot);
    Translator translator(order_, region_, recurrences_, printer_);
    if (index) translator.bind(statement_.range->index, *index);
    if (varies) printer_.name(index_slot, is_split ? name + "'" : name);
    const Value left = translator.value(*statement_.left);
    const Value difference = left - translator.value(*statement_.right);

    const int variable = varies ? index_slot : slot::order;
    long order = 0;
    if (difference.is_zero()) {
        record([](const Printer&) { return Step{"algebra", "", "", "", "", ""}; });
    } else {
        const std::vector<Poly> coefficients = recurrences_.recurrence(difference, variable);
        record([=](const Printer& printer) { return printer.induction(variable, coefficients); });
        order = std::ssize(coefficients) - 1;
    }

    std::string scope = index && (is_split || !varies) ? ", " + name + " = " + printer_.text(*index) : "";
    if (varies) {
        scope += ", " + printer_.name(variable) + " = " + printer_.text(region_.first(variable)) + ".." +
                 printer_.text(*region_.last(variable));
    }
    for (std::size_t k = earlier; k < records_.size(); ++k) records_[k].scope = scope;

    if (!varies) {
        initial_values_ = std::max(initial_values_, order);
        return;
    }
    // An initial value outside the range would not be among those that are evaluated at the first orders.
    const Poly first = region_.first(variable);
    if (!region_.is_nonnegative(*region_.last(variable) - first + 1 - order)) {
        throw Unjustified("the range after `for` is shorter than the order of a recurrence");
    }
    for (long i = 0; i < order; ++i) settle(index->substitute(variable, first + i), false);
}

std::optional<std::pair<Rational, Rational>> Argument::sides() {
    if (statement_.range) return std::nullopt;
    Translator translator(order_, region_, recurrences_, printer_);
    const auto number = [&](const formula::Node& side) {
        const std::optional<Ratio> ratio = translator.value(side).to_ratio();
        return ratio ? ratio->to_rational() : std::nullopt;
    };
    const auto left = number(*statement_.left);
    const auto right = number(*statement_.right);
    return left && right ? std::optional(std::pair(*left, *right)) : std::nullopt;
}

std::optional<Rational> Argument::last() const {
    const std::optional<Poly>& end = region_.last(slot::order);
    return end ? std::optional(end->constant_term()) : std::nullopt;
}

void Argument::record(std::function<Step(const Printer&)> write) {
    records_.push_back({std::move(write), printer_, ""});
}

std::string Argument::scope_of_orders() const {
    std::string definition = "J = " + printer_.text(order_);
    if (order_.is_constant()) return definition;
    const std::string first = printer_.text(region_.first(slot::order));
    const std::string& name = printer_.name(slot::order);
    return (name == "J" ? "" : definition + ", ") + name +
           (last() ? " = " + first + ".." + last()->to_string() : " >= " + first);
}

std::vector<Step> Argument::steps() const {
    std::vector<Step> steps;
    for (Record record : records_) {
        record.printer.name_roots(region_.squares());
        Step step = record.write(record.printer);
        step.scope = scope_of_orders() + record.scope;
        if (std::ranges::find(steps, step) == steps.end()) steps.push_back(std::move(step));
    }
    return steps;
}

}  // namespace ttr::proof::hypergeometric
