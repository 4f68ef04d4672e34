#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "ttr/proof/finding.hpp"

namespace ttr::proof {

/// One thing to check: a line of the formula language, or a C++ procedure for what is no identity.
struct Check {
    enum class Scope {
        each_order,  ///< runs for each J of the range
        once,        ///< does not depend on J
        nested,      ///< holds for all lower J if it holds for one, so it runs at the last J, and lower only on failure
    };

    /// A formula, decided exactly. Its scope follows from whether it mentions J.
    Check(const char* formula) : text(formula) {}
    Check(std::string formula) : text(std::move(formula)) {}

    /// The formula, or what the procedure checks, in plain words.
    std::string text;
    /// Empty for a formula.
    std::function<Finding(int order)> procedure;
    Evidence evidence = Evidence::exact;
    Scope scope = Scope::each_order;
    /// If not empty, the check runs at these orders, whatever the range is.
    std::vector<int> fixed_orders;
    /// The check skips higher orders, and the report says so.
    std::optional<int> highest_order;
    /// For a procedure, the proposition of verify/formal/Statements.v that says the same for every J.
    std::string counterpart;
};

/// An inequality that balls decide, unless the two sides are equal.
Check enclosed(std::string formula);
Check each_order(std::string words, Evidence evidence, std::function<Finding(int order)> procedure);
Check nested(std::string words, Evidence evidence, std::function<Finding(int order)> procedure);
Check once(std::string words, Evidence evidence, std::function<Finding()> procedure);
Check at(std::vector<int> orders, Check check);
Check up_to(int order, Check check);
Check in_coq(std::string proposition, Check check);

enum class Group { paper, erratum, beyond };

/// Words among the checks of a claim.
struct Passage {
    enum class Kind {
        note,        ///< how to read a formula; nothing rests on it
        argument,    ///< a link of the proof that no machine checks
        citation,    ///< a link that is taken from the literature
        correction,  ///< of an erratum: what is printed, and what is right
    };

    Kind kind = Kind::note;
    std::string text;
    /// How many parts come before it.
    std::size_t place = 0;

    [[nodiscard]] bool is_link() const { return kind == Kind::argument || kind == Kind::citation; }
};

/// A statement of the paper with the steps of its proof. It is as strong as the weakest of its steps,
/// its statements and the claims that it needs.
class Claim {
public:
    enum class Role {
        step,         ///< of the proof; must hold
        statement,    ///< must hold
        cross_check,  ///< a second route; must hold, but the statement does not rest on it
        misprint,     ///< the form that the paper prints; must be refuted
        twin,         ///< deliberately wrong; must be refuted, which shows that the checks can fail
    };
    struct Part {
        Role role;
        Check check;
    };

    /// Another claim on which this one rests. It runs whenever this one does, and bounds its evidence and its orders.
    Claim&& needs(std::string other) && {
        needed.push_back(std::move(other));
        return std::move(*this);
    }
    /// Gives the claim's formulas a name to use, such as `g(m) = (n-m)*cos(m*x)`. It may use the earlier ones.
    Claim&& where(std::string definition) && {
        definitions.push_back(std::move(definition));
        return std::move(*this);
    }
    Claim&& step(Check check) && { return add(Role::step, std::move(check)); }
    Claim&& states(Check check) && { return add(Role::statement, std::move(check)); }
    Claim&& cross_check(Check check) && { return add(Role::cross_check, std::move(check)); }
    Claim&& refutes(Check check) && { return add(Role::misprint, std::move(check)); }
    Claim&& twin(Check check) && { return add(Role::twin, std::move(check)); }
    Claim&& note(std::string words) && { return say(Passage::Kind::note, std::move(words)); }
    Claim&& argued(std::string words) && { return say(Passage::Kind::argument, std::move(words)); }
    Claim&& cites(std::string words) && { return say(Passage::Kind::citation, std::move(words)); }
    Claim&& corrects(std::string words) && { return say(Passage::Kind::correction, std::move(words)); }
    /// Coq proves each statement of the claim, and these propositions of verify/formal/Statements.v besides.
    Claim&& formal(std::vector<std::string> names = {}) && {
        is_formal = true;
        propositions = std::move(names);
        return std::move(*this);
    }

    std::string id;
    /// Where it stands in the paper, such as "Lemma A.4" or "(10), (11)". Empty past the paper.
    std::string source;
    std::string title;
    Group group = Group::paper;
    std::vector<std::string> needed;
    std::vector<std::string> definitions;
    std::vector<Part> parts;
    std::vector<Passage> passages;
    bool is_formal = false;
    std::vector<std::string> propositions;

private:
    Claim&& add(Role role, Check check) {
        parts.push_back({role, std::move(check)});
        return std::move(*this);
    }
    Claim&& say(Passage::Kind kind, std::string words) {
        passages.push_back({kind, std::move(words), parts.size()});
        return std::move(*this);
    }
};

Claim claim(std::string id, std::string source, std::string title);
Claim erratum(std::string id, std::string source, std::string title);
Claim beyond(std::string id, std::string title);

/// What the paper only quotes. It is listed, and not counted.
struct Citation {
    std::string source;
    std::string title;
};

}  // namespace ttr::proof
