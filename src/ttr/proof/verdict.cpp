#include "ttr/proof/verdict.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace ttr::proof {
namespace {

using Role = Claim::Role;

bool supports_statement(const PartVerdict& part) {
    return part.role == Role::step || part.role == Role::statement;
}

Evidence own_evidence(const std::vector<PartVerdict>& parts) {
    std::optional<Evidence> weakest;
    for (const PartVerdict& part : parts) {
        if (supports_statement(part)) weakest = std::min(part.evidence, weakest.value_or(part.evidence));
    }
    return weakest.value_or(Evidence::numeric);
}

/// The orders to which something is confined, ascending; absent if it holds for every J, or has none.
using Limit = std::optional<std::vector<int>>;

void narrow(Limit& limit, const std::vector<int>& orders) {
    if (limit) {
        std::erase_if(*limit, [&orders](int order) { return !std::ranges::binary_search(orders, order); });
    } else {
        limit = orders;
    }
}

std::vector<int> own_orders(const std::vector<PartVerdict>& parts) {
    Limit common;
    std::set<int> others;
    for (const PartVerdict& part : parts) {
        if (!supports_statement(part)) continue;
        if (!part.follows_range || part.covers_every_order()) {
            others.insert(part.orders.begin(), part.orders.end());
        } else {
            narrow(common, part.orders);
        }
    }
    return common.value_or(std::vector<int>(others.begin(), others.end()));
}

Limit own_limit(const std::vector<PartVerdict>& parts) {
    const auto confines = [](const PartVerdict& part) {
        return supports_statement(part) && !part.orders.empty() && !part.covers_every_order();
    };
    return std::ranges::any_of(parts, confines) ? Limit(own_orders(parts)) : std::nullopt;
}

Limit limit_of(const Verdict& verdict) {
    Limit limit = own_limit(verdict.parts);
    for (const Need& need : verdict.needs) {
        if (need.orders) narrow(limit, *need.orders);
    }
    return limit;
}

}  // namespace

MutantCount& MutantCount::operator+=(const MutantCount& other) {
    tried += other.tried;
    refuted += other.refuted;
    undefined += other.undefined;
    return *this;
}

std::vector<std::string> Verdict::defects() const {
    std::vector<std::string> found;
    if (count(Role::statement) == 0) found.emplace_back("the claim states nothing");
    if (count(Role::twin) == 0) found.emplace_back("the claim has no wrong twin to show that its checks can fail");
    if (!formal.failure.empty()) found.push_back("the formal proof is not checked: " + formal.failure);
    for (const Need& need : needs) {
        if (!need.failure.empty()) found.push_back("the claim needs " + need.id + ", which " + need.failure);
    }
    for (const PartVerdict& part : parts) {
        for (const Survivor& survivor : part.mutation.survivors) {
            if (!survivor.objection) continue;
            found.push_back("the mutant " + survivor.text + " is undecided: " + survivor.objection->finding.detail);
        }
    }
    return found;
}

bool Verdict::passed() const {
    return defects().empty() && std::ranges::all_of(parts, &PartVerdict::passed);
}

Evidence Verdict::evidence() const {
    Evidence weakest = own_evidence(parts);
    for (const Need& need : needs) weakest = std::min(weakest, need.evidence);
    return weakest;
}

Ground Verdict::ground() const {
    const bool has_links = std::ranges::any_of(passages, &Passage::is_link);
    if (formal.is_checked()) return has_links ? Ground::coq_and_cited : Ground::coq;
    if (evidence() != Evidence::proved) return Ground::range;
    // The prover's lemmas are checked on the range, and argued in words for the rest.
    Ground weakest = has_links || !lemmas().empty() ? Ground::prover_and_words : Ground::prover;
    if (formal.goes_past_formulas()) weakest = Ground::identities;
    for (const Need& need : needs) weakest = std::min(weakest, need.ground);
    return weakest;
}

bool Verdict::is_grounded_for_every_order() const {
    const auto has_any_order = [](const PartVerdict& part) { return supports_statement(part) && part.follows_range; };
    return formal.is_checked() ? std::ranges::any_of(parts, has_any_order) : covers_every_order();
}

std::vector<int> Verdict::orders() const {
    return limit_of(*this).value_or(own_orders(parts));
}

Need Verdict::as_need() const {
    return {id, passed() ? "" : "failed", evidence(), limit_of(*this), stops_early(), ground()};
}

bool Verdict::covers_every_order() const {
    const auto covers = [](const PartVerdict& part) { return supports_statement(part) && part.covers_every_order(); };
    return evidence() == Evidence::proved && std::ranges::any_of(parts, covers);
}

std::set<Lemma> Verdict::lemmas() const {
    std::set<Lemma> used;
    for (const PartVerdict& part : parts) {
        if (!supports_statement(part) || !part.proof || part.evidence != Evidence::proved) continue;
        used.insert(part.proof->lemmas.begin(), part.proof->lemmas.end());
    }
    return used;
}

formula::Notation Verdict::definitions() const {
    formula::Notation used;
    for (const PartVerdict& part : parts) {
        if (part.statement) collect_definitions(*part.statement, used);
    }
    return used;
}

MutantCount Verdict::mutants() const {
    MutantCount total{.tried = count(Role::twin), .refuted = count_passed(Role::twin)};
    for (const PartVerdict& part : parts) total += part.mutation.count;
    return total;
}

bool Verdict::stops_early() const {
    const auto stops = [](const PartVerdict& part) { return supports_statement(part) && part.stops_early; };
    const Limit own = own_limit(parts);
    return std::ranges::any_of(parts, stops) || std::ranges::any_of(needs, &Need::stops_early) ||
           (own && own != limit_of(*this));
}

int Verdict::count(Role role) const {
    return static_cast<int>(std::ranges::count(parts, role, &PartVerdict::role));
}

int Verdict::count_passed(Role role) const {
    const auto counts = [role](const PartVerdict& part) { return part.role == role && part.passed; };
    return static_cast<int>(std::ranges::count_if(parts, counts));
}

bool must_be_refuted(Role role) {
    return role == Role::twin || role == Role::misprint;
}

std::string_view name_of(Evidence evidence) {
    return std::array{"numeric", "enclosed", "exact", "proved"}.at(static_cast<std::size_t>(evidence));
}

std::string_view name_of(Ground ground) {
    constexpr std::array names{"range", "identities", "prover+words", "prover", "coq+cited", "coq"};
    return names.at(static_cast<std::size_t>(ground));
}

std::string_view name_of(Group group) {
    return std::array{"paper", "erratum", "beyond"}.at(static_cast<std::size_t>(group));
}

std::string_view name_of(Role role) {
    return std::array{"step", "statement", "cross-check", "misprint", "twin"}.at(static_cast<std::size_t>(role));
}

std::string_view name_of(Finding::Kind kind) {
    return std::array{"holds", "refuted", "undefined", "undecided"}.at(static_cast<std::size_t>(kind));
}

std::string_view name_of(Lemma lemma) {
    return std::array{"binomial-theorem", "taylor-shift"}.at(static_cast<std::size_t>(lemma));
}

}  // namespace ttr::proof
