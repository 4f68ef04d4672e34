#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "ttr/formula/definition.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/formula/vocabulary.hpp"

namespace ttr::formula {

/// What each word means at one place in a formula.
class Scope {
public:
    Scope(Dialect dialect, std::vector<Binding> bindings, Notation notation);
    /// For the body of a definition, which sees its arguments and none of the caller's indices.
    Scope(const Scope& caller, const Use& use);

    [[nodiscard]] Dialect dialect() const { return dialect_; }
    [[nodiscard]] bool is_expansion() const { return caller_ != nullptr; }

    /// Each is null if the word is no such thing.
    [[nodiscard]] const NameWord* name(std::string_view word) const;
    [[nodiscard]] const FunctionWord* function(std::string_view word) const;
    [[nodiscard]] Expression binding(std::string_view word) const;
    [[nodiscard]] std::shared_ptr<const Definition> definition(std::string_view word) const;

    /// The word, with a number appended if an index of that name would hide one that is in use here.
    [[nodiscard]] std::string unused_name(const std::string& word) const;
    /// The message for an unknown word.
    [[nodiscard]] std::string complaint(std::string_view word, bool is_call) const;

    void push(Binding binding) { bindings_.push_back(std::move(binding)); }
    void pop() { bindings_.pop_back(); }

private:
    [[nodiscard]] bool is_in_use(std::string_view word) const;

    Dialect dialect_;
    std::vector<NameWord> names_;
    std::vector<FunctionWord> functions_;
    std::vector<Binding> bindings_;
    Notation notation_;
    const Scope* caller_ = nullptr;
};

}  // namespace ttr::formula
