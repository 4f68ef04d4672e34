#include "ttr/formal/check.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>

#include "ttr/formal/build.hpp"

namespace ttr::formal {
namespace {

using proof::FormalProof;

/// As Coq prints them where nothing is imported.
constexpr std::array<std::string_view, 4> allowed_axioms{"ClassicalDedekindReals.sig_forall_dec",
                                                         "ClassicalDedekindReals.sig_not_dec", "Classical_Prop.classic",
                                                         "FunctionalExtensionality.functional_extensionality_dep"};

/// A theorem, with the file that states it and the file that proves it.
struct Obligation {
    std::string name;
    std::string stated_in;
    std::string proved_in;
};
using Obligations = std::vector<Obligation>;

std::set<std::string> files_of(const Obligations& obligations) {
    std::set<std::string> files;
    for (const Obligation& obligation : obligations) files.insert({obligation.stated_in, obligation.proved_in});
    return files;
}

/// A file that compiles only if each theorem has its proposition as its type, and that prints what they assume.
/// It imports nothing and gives every name in full, so no file of proofs can change what it means.
std::string audit_of(const Obligations& obligations) {
    std::string text;
    for (const std::string& file : files_of(obligations)) {
        text += fmt::format("From TTR Require {}.\n", module_of(file).substr(std::string_view("TTR.").size()));
    }
    text += "Definition all := (I";
    for (const auto& [name, stated_in, proved_in] : obligations) {
        text += fmt::format(",\n  ({1}.{0} : {2}.{0})", name, module_of(proved_in), module_of(stated_in));
    }
    return text + ").\nPrint Assumptions all.\n";
}

/// A file of ours with the name of the standard library's would print its axioms alike.
bool is_allowed(std::string_view axiom, const Sources& sources) {
    const std::string ending = '.' + std::string(axiom.substr(0, axiom.find('.')));
    return std::ranges::count(allowed_axioms, axiom) > 0 &&
           std::ranges::none_of(sources, [&](const auto& file) { return module_of(file.first).ends_with(ending); });
}

/// Under the heading "Axioms:", an entry starts a line and its type is indented. Any line that is not known to be
/// harmless fails the audit, such as one on a guard or a universe that was not checked.
std::string failure_of(const Compiled& audit, const Sources& sources) {
    if (!audit.failure.empty()) return audit.failure;
    if (audit.output == "Closed under the global context\n") return "";
    constexpr std::string_view heading = "Axioms:\n";
    if (!audit.output.starts_with(heading)) return "Coq did not list the axioms, but said: " + audit.output;
    std::vector<std::string> others;
    std::istringstream lines(audit.output.substr(heading.size()));
    for (std::string line; std::getline(lines, line);) {
        std::string entry = line.substr(0, line.find(" :"));
        if (!line.empty() && !line.starts_with(' ') && !is_allowed(entry, sources)) others.push_back(std::move(entry));
    }
    if (others.empty()) return "";
    return fmt::format("it assumes more than the axioms of the real numbers: {}", fmt::join(others, "; "));
}

/// The failure of each group of obligations, if any.
std::vector<std::string> audit(const Coq& coq, Sources sources, const std::vector<Obligations>& groups,
                               const proof::RunSettings& settings) {
    std::vector<std::string> paths;
    for (const Obligations& group : groups) {
        paths.push_back(fmt::format("Audit{}.v", paths.size() + 1));
        sources[paths.back()] = audit_of(group);
    }
    const auto results = build(coq, sources, {paths.begin(), paths.end()}, settings);
    std::vector<std::string> failures(paths.size());
    std::ranges::transform(paths, failures.begin(),
                           [&](const std::string& path) { return failure_of(results.at(path), sources); });
    return failures;
}

/// Fails the proof if a theorem is missing.
Obligations obligations_of(FormalProof& proof, const std::map<std::string, std::string>& theorem_files) {
    Obligations obligations;
    for (const auto& [names, stated_in] :
         {std::pair{&proof.propositions, "Statements.v"}, {&proof.formulas, "Identities.v"}}) {
        for (const std::string& name : *names) {
            const auto found = theorem_files.find(name);
            if (found == theorem_files.end()) {
                proof.failure = "no file has the theorem " + name;
                return {};
            }
            obligations.push_back({name, stated_in, found->second});
        }
    }
    return obligations;
}

}  // namespace

std::vector<FormalProof> check(const Coq& coq, const Sources& sources, std::vector<FormalProof> proofs,
                               const proof::RunSettings& settings) {
    const auto theorem_files = theorems_in(sources);
    std::vector<Obligations> obligations;
    std::set<std::string> files;
    for (FormalProof& proof : proofs) {
        if (proof.exists()) proof.checker = coq.name();
        obligations.push_back(obligations_of(proof, theorem_files));
        files.merge(files_of(obligations.back()));
    }
    const auto results = build(coq, sources, files, settings);

    std::vector<FormalProof*> compiled;
    std::vector<Obligations> groups;
    Obligations all;
    for (std::size_t k = 0; k < proofs.size(); ++k) {
        for (const std::string& file : files_of(obligations[k])) {
            if (proofs[k].failure.empty()) proofs[k].failure = results.at(file).failure;
        }
        if (!proofs[k].exists() || !proofs[k].failure.empty()) continue;
        compiled.push_back(&proofs[k]);
        groups.push_back(obligations[k]);
        all.insert(all.end(), obligations[k].begin(), obligations[k].end());
    }

    // An audit takes seconds however few its theorems are, so one for all comes first.
    if (groups.size() > 1 && audit(coq, sources, {all}, settings).front().empty()) return proofs;
    const std::vector<std::string> failures = audit(coq, sources, groups, settings);
    for (std::size_t k = 0; k < compiled.size(); ++k) compiled[k]->failure = failures[k];
    return proofs;
}

}  // namespace ttr::formal
