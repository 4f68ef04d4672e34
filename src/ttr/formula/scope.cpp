#include "ttr/formula/scope.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <optional>

#include "ttr/suggest.hpp"

namespace ttr::formula {

Scope::Scope(Dialect dialect, std::vector<Binding> bindings, Notation notation)
    : dialect_(dialect),
      names_(names_of(dialect)),
      functions_(functions_of(dialect)),
      bindings_(std::move(bindings)),
      notation_(std::move(notation)) {}

Scope::Scope(const Scope& caller, const Use& use)
    : dialect_(caller.dialect_), names_(caller.names_), functions_(caller.functions_), caller_(&caller) {
    for (std::size_t k = 0; k < use.arguments.size(); ++k) {
        push({use.definition->parameters.at(k).name, use.arguments[k]});
    }
}

const NameWord* Scope::name(std::string_view word) const {
    const auto found = std::ranges::find(names_, usual_spelling(word, dialect_), &NameWord::spelling);
    return found == names_.end() ? nullptr : &*found;
}

const FunctionWord* Scope::function(std::string_view word) const {
    const auto found = std::ranges::find(functions_, usual_spelling(word, dialect_), &FunctionWord::spelling);
    return found == functions_.end() ? nullptr : &*found;
}

Expression Scope::binding(std::string_view word) const {
    const auto found = std::ranges::find(bindings_.rbegin(), bindings_.rend(), word, &Binding::name);
    return found == bindings_.rend() ? nullptr : found->value;
}

std::shared_ptr<const Definition> Scope::definition(std::string_view word) const {
    const auto found = std::ranges::find(notation_, word, &Definition::name);
    return found == notation_.end() ? nullptr : *found;
}

std::string Scope::unused_name(const std::string& word) const {
    std::string name = word;
    for (int suffix = 1; is_in_use(name); ++suffix) name = word + std::to_string(suffix);
    return name;
}

bool Scope::is_in_use(std::string_view word) const {
    const auto is_spelt_so = [word](const Binding& binding) { return binding.value->span.text() == word; };
    return std::ranges::any_of(bindings_, is_spelt_so) || (caller_ != nullptr && caller_->is_in_use(word));
}

std::string Scope::complaint(std::string_view word, bool is_call) const {
    constexpr std::size_t longest_shown = 30;
    std::vector<std::string> known;
    if (is_call) {
        for (const FunctionWord& function : functions_) known.emplace_back(function.spelling);
        if (has_sums(dialect_)) known.insert(known.end(), {"sum", "prod"});
    } else {
        for (const NameWord& name : names_) known.emplace_back(name.spelling);
        if (dialect_ != Dialect::delta) known.emplace_back("e");
        for (const Binding& binding : bindings_) known.push_back(binding.name);
    }
    for (const auto& definition : notation_) {
        if (definition->parameters.empty() != is_call) known.push_back(definition->name);
    }
    if (word == "u" && dialect_ == Dialect::data)
        return "unknown name 'u'; only the data of solve may hold the unknown u";
    const std::string shown(word.substr(0, longest_shown));
    const auto nearest = shown.size() > 1 ? nearest_name(shown, known) : std::nullopt;
    return fmt::format("unknown {} '{}'; {}", is_call ? "function" : "name", shown,
                       nearest ? fmt::format("did you mean '{}'?", *nearest)
                               : fmt::format("here you can use {}", fmt::join(known, ", ")));
}

}  // namespace ttr::formula
