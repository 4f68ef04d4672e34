#include "ttr/proof/mutation.hpp"

#include <algorithm>
#include <map>
#include <new>

#include "ttr/formula/mutate.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/number/work_limit.hpp"
#include "ttr/proof/jobs.hpp"
#include "ttr/proof/order.hpp"

namespace ttr::proof {
namespace {

constexpr int last_order_of_survivors = 32;
constexpr double seconds_for_one_order = 5;

/// Orders that many mutants share, on one thread.
class Bench {
public:
    Finding operator()(const formula::Statement& statement, Evidence evidence, int order) {
        try {
            const TimeLimit limit(seconds_for_one_order);
            Order& shared = orders_.try_emplace(order, order).first->second;
            return evidence == Evidence::enclosed ? shared.enclose(statement) : shared.decide(statement);
        } catch (const std::bad_alloc&) {
            throw;  // It says nothing about the claim.
        } catch (const std::exception& error) {
            orders_.erase(order);  // Its caches may be half written.
            return Finding::undecided(error.what());
        }
    }

private:
    std::map<int, Order> orders_;
};

/// A mutant, with all that is known of it.
struct Trial {
    formula::Statement statement;
    Survivor outcome;
    /// By order. The keys of a later round are there before its threads start, and each is written by one job.
    std::map<int, Finding> findings;

    [[nodiscard]] bool is(Finding::Kind kind) const {
        if (outcome.proof && outcome.proof->failure && outcome.proof->failure->finding.kind == kind) return true;
        return std::ranges::any_of(findings, [kind](const auto& entry) { return entry.second.kind == kind; });
    }
    [[nodiscard]] bool is_caught() const { return is(Finding::Kind::fails) || is(Finding::Kind::undefined); }
};

int capped(int order, const Check& check) {
    return std::min(order, check.highest_order.value_or(order));
}

std::vector<int> first_orders(const Original& original) {
    if (!original.statement->depends_on_order()) return {lowest_order};
    const Check& check = *original.check;
    return check.fixed_orders.empty() ? orders_between(lowest_order, capped(last_order_of_twins, check))
                                      : check.fixed_orders;
}

/// The first round, at small orders and by the prover.
std::vector<Trial> screen(const Original& original) {
    const Check& check = *original.check;
    const bool claims_every_order = original.statement->depends_on_order() && check.fixed_orders.empty();
    Bench bench;
    std::vector<Trial> trials;
    for (const formula::Mutant& mutant : formula::mutants_of(*original.statement)) {
        Trial& trial = trials.emplace_back();
        trial.statement = formula::parse_statement(mutant.text, formula::Dialect::claim);
        trial.outcome.text = mutant.text;
        trial.outcome.change = mutant.change;
        trial.outcome.evidence = std::min(check.evidence, Evidence::exact);
        for (const int order : first_orders(original)) {
            trial.findings[order] = bench(trial.statement, check.evidence, order);
            if (trial.is(Finding::Kind::fails)) break;
        }
        if (claims_every_order && !trial.is_caught()) trial.outcome.proof = attempt_proof(trial.statement);
    }
    return trials;
}

/// A proof that cites a lemma may yet be turned down.
bool needs_higher_orders(const Trial& trial) {
    const std::optional<Proof>& proof = trial.outcome.proof;
    return proof && !trial.is_caught() && (!proof->is_complete() || !proof->lemmas.empty());
}

Survivor as_survivor(const Trial& trial) {
    Survivor survivor = trial.outcome;
    const bool has_order = trial.statement.depends_on_order();
    for (const auto& [order, finding] : trial.findings) {
        if (has_order) survivor.orders.push_back(order);
        if (finding.holds() || survivor.objection) continue;
        survivor.objection = {has_order ? std::optional(order) : std::nullopt, finding};
    }
    if (!has_order && !survivor.objection && survivor.evidence == Evidence::exact) survivor.evidence = Evidence::proved;
    return survivor;
}

Mutation tally(const std::vector<Trial>& trials) {
    Mutation mutation;
    for (const Trial& trial : trials) {
        ++mutation.count.tried;
        if (trial.is_caught()) {
            ++mutation.count.refuted;
            if (!trial.is(Finding::Kind::fails)) ++mutation.count.undefined;
        } else {
            mutation.survivors.push_back(as_survivor(trial));
        }
    }
    return mutation;
}

}  // namespace

std::vector<Mutation> mutate(const std::vector<Original>& originals, const RunSettings& settings) {
    std::vector<std::vector<Trial>> trials(originals.size());
    std::vector<Job> jobs;
    jobs.reserve(originals.size());
    for (std::size_t k = 0; k < originals.size(); ++k) {
        jobs.push_back({"mutants", [&, k] { trials[k] = screen(originals[k]); }});
    }
    run_jobs(jobs, settings);

    std::map<int, std::vector<Trial*>, std::greater<>> pending;
    for (std::size_t k = 0; k < originals.size(); ++k) {
        for (Trial& trial : trials[k]) {
            if (!needs_higher_orders(trial)) continue;
            const int last = capped(last_order_of_survivors, *originals[k].check);
            for (const int order : orders_between(last_order_of_twins + 1, last)) {
                trial.findings[order] = Finding::undecided("the mutant did not run");
                pending[order].push_back(&trial);
            }
        }
    }
    jobs.clear();
    for (const auto& entry : pending) {
        jobs.push_back({"surviving mutants", [&entry] {
                            const auto& [order, survivors] = entry;
                            Bench bench;
                            for (Trial* trial : survivors) {
                                trial->findings.at(order) = bench(trial->statement, trial->outcome.evidence, order);
                            }
                        }});
    }
    run_jobs(jobs, settings);

    std::vector<Mutation> mutations(originals.size());
    std::ranges::transform(trials, mutations.begin(), tally);
    return mutations;
}

}  // namespace ttr::proof
