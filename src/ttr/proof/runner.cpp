#include "ttr/proof/runner.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <map>
#include <new>
#include <set>
#include <stdexcept>

#include "ttr/formula/parser.hpp"
#include "ttr/proof/jobs.hpp"
#include "ttr/proof/lemmas.hpp"
#include "ttr/proof/mutation.hpp"
#include "ttr/proof/needs.hpp"
#include "ttr/proof/order.hpp"

namespace ttr::proof {
namespace {

/// Stands for the order of a check that does not depend on J. Being the largest, it is scheduled first.
constexpr int no_order = std::numeric_limits<int>::max();

struct Result {
    Finding finding = Finding::undecided("the check did not run");
    bool threw = false;
};

template <class Run>
Result guarded(const Run& run) {
    try {
        return {run(), false};
    } catch (const std::bad_alloc&) {
        throw;  // It says nothing about the claim.
    } catch (const std::exception& error) {
        return {Finding::undecided(std::string("error: ") + error.what()), true};
    } catch (...) {
        return {Finding::undecided("error: an exception of unknown type"), true};
    }
}

/// A part's formula, or why it does not parse. A procedure has neither.
struct Reading {
    std::optional<formula::Statement> statement;
    Result error;
};

/// One for each part. A definition that does not parse fails every formula.
std::vector<Reading> read(const Claim& claim) {
    formula::Notation notation;
    const Result defined = guarded([&] {
        for (const std::string& text : claim.definitions) notation.push_back(formula::parse_definition(text, notation));
        return Finding{};
    });
    std::vector<Reading> readings;
    for (const Claim::Part& part : claim.parts) {
        Reading& reading = readings.emplace_back();
        if (part.check.procedure) continue;
        reading.error = defined.threw ? defined : guarded([&] {
            reading.statement = formula::parse_statement(part.check.text, formula::Dialect::claim, notation);
            return Finding{};
        });
    }
    return readings;
}

/// A procedure, or a formula that any number of parts share, with its results by order.
struct Subject {
    const Check* check = nullptr;
    /// Empty for a procedure, and for a formula that does not parse, whose only result is the parser's error.
    std::optional<formula::Statement> statement;
    /// All keys are there before the threads start, and each value is written by one job.
    std::map<int, Result> results;
    /// Whether a part says that the formula holds for every J, and then what the prover found.
    bool needs_proof = false;
    Proof proof;

    [[nodiscard]] bool depends_on_order() const {
        if (check->procedure) return check->scope != Check::Scope::once;
        return statement && statement->depends_on_order();
    }
};

/// A part of a claim, with the orders that it covers but as yet no outcome.
struct Task {
    Subject* subject = nullptr;
    PartVerdict verdict;
    bool last_order_suffices = false;
    bool needs_proof = false;
    /// Its place among the formulas to mutate.
    std::optional<std::size_t> original;
};

/// A procedure, or all formulas at one J, which then share the caches of an Order.
struct Batch {
    int order;
    std::vector<Subject*> subjects;
};

void choose_orders(PartVerdict& verdict, const Check& check, const RunSettings& settings) {
    if (!check.fixed_orders.empty()) {
        const std::set<int> distinct(check.fixed_orders.begin(), check.fixed_orders.end());
        verdict.orders.assign(distinct.begin(), distinct.end());
        return;
    }
    verdict.follows_range = !must_be_refuted(verdict.role);
    const int first = verdict.follows_range ? settings.first_order : lowest_order;
    const int wanted = verdict.follows_range ? settings.last_order : last_order_of_twins;
    const int last = std::min(wanted, check.highest_order.value_or(wanted));
    verdict.stops_early = verdict.follows_range && last < wanted;
    verdict.orders = orders_between(std::min(first, last), last);
}

Finding evaluate(const formula::Statement& statement, Evidence evidence, Order& order, int digits) {
    Finding finding = evidence == Evidence::enclosed ? order.enclose(statement) : order.decide(statement);
    if (!finding.holds()) return finding;
    finding = order.second_opinion(statement, digits);
    if (!finding.holds()) finding.kind = Finding::Kind::undecided;  // Floating point refutes nothing.
    return finding;
}

void run_batch(const Batch& batch, int digits) {
    const int order = batch.order == no_order ? lowest_order : batch.order;
    std::optional<Order> shared;
    for (Subject* subject : batch.subjects) {
        subject->results.at(batch.order) = guarded([&] {
            if (!subject->statement) return subject->check->procedure(order);
            if (!shared) shared.emplace(order);
            return evaluate(*subject->statement, subject->check->evidence, *shared, digits);
        });
    }
}

/// The prover's failure counts wherever it lies, unless the range has an earlier one.
void add_proof(PartVerdict& verdict, const Proof& proof) {
    verdict.proof = proof;
    if (!proof.failure) return;
    const auto& [order, finding] = *proof.failure;
    if (verdict.objection && verdict.objection->order.value_or(lowest_order) <= order) return;
    Objection objection{std::nullopt, finding};
    if (order <= std::numeric_limits<int>::max()) {
        objection.order = static_cast<int>(order.to_long().value_or(0));
    } else {
        objection.finding.detail = "J = " + order.to_string() + (finding.detail.empty() ? "" : ", ") + finding.detail;
    }
    verdict.objection = std::move(objection);
}

/// The task's outcome, from the results of its subject.
PartVerdict judge(const Task& task) {
    PartVerdict verdict = task.verdict;
    const auto& results = task.subject->results;
    const auto first_where = [&](const auto& predicate) -> std::optional<Objection> {
        for (const int order : verdict.orders.empty() ? std::vector{no_order} : verdict.orders) {
            // Only a nested check that held at its last order lacks results.
            if (task.last_order_suffices && !results.contains(order)) continue;
            const Result& result = results.at(order);
            if (!predicate(result)) continue;
            return Objection{order == no_order ? std::nullopt : std::optional(order), result.finding};
        }
        return std::nullopt;
    };

    verdict.objection = first_where([](const Result& result) { return !result.finding.holds(); });
    if (task.needs_proof) add_proof(verdict, task.subject->proof);
    if (!must_be_refuted(verdict.role)) {
        verdict.passed = !verdict.objection;
    } else if (auto error = first_where([](const Result& result) { return result.threw; })) {
        verdict.objection = std::move(error);
    } else if (auto refutation = first_where([](const Result& r) { return r.finding.kind == Finding::Kind::fails; })) {
        verdict.objection = std::move(refutation);
        verdict.passed = true;
    }
    return verdict;
}

/// Collects what is to be evaluated at which orders, each pair once, and runs it.
class Schedule {
public:
    explicit Schedule(const RunSettings& settings) : settings_(settings) {}

    Task add(const Claim::Part& part, const Reading& reading) {
        const Check& check = part.check;
        Task task;
        task.subject = &subject_for(check, reading);
        PartVerdict& verdict = task.verdict;
        verdict.statement = reading.statement;
        verdict.role = part.role;
        verdict.text = check.text;
        verdict.evidence = check.evidence;
        // A formula earns `proved` here, and cannot ask for it.
        if (!check.procedure) verdict.evidence = std::min(check.evidence, Evidence::exact);

        const bool is_asserted_formula = task.subject->statement && !must_be_refuted(part.role);
        if (is_asserted_formula) task.original = place_to_mutate(*task.subject, check);

        if (!task.subject->depends_on_order()) {
            if (task.subject->statement && verdict.evidence == Evidence::exact) verdict.evidence = Evidence::proved;
            request(*task.subject, {no_order});
            return task;
        }
        choose_orders(verdict, check, settings_);
        task.needs_proof = is_asserted_formula && verdict.follows_range;
        if (task.needs_proof && !std::exchange(task.subject->needs_proof, true))
            pending_proofs_.push_back(task.subject);
        task.last_order_suffices = check.procedure && check.scope == Check::Scope::nested && verdict.follows_range;
        request(*task.subject, task.last_order_suffices ? std::vector{verdict.orders.back()} : verdict.orders);
        return task;
    }

    void request(Subject& subject, const std::vector<int>& orders) {
        for (const int order : orders) {
            if (!subject.results.try_emplace(order).second) continue;
            if (subject.statement) {
                pending_formulas_[order].push_back(&subject);
            } else {
                pending_procedures_.push_back({order, {&subject}});
            }
        }
    }

    /// Runs what was requested since the last call, the largest J first, so that the threads end together.
    void run() {
        std::vector<Batch> batches;
        for (auto& [order, subjects] : std::exchange(pending_formulas_, {})) batches.push_back({order, subjects});
        for (Batch& batch : std::exchange(pending_procedures_, {})) batches.push_back(std::move(batch));
        std::ranges::stable_sort(batches, std::greater(), &Batch::order);

        std::vector<Job> jobs;
        for (Subject* subject : std::exchange(pending_proofs_, {})) {
            jobs.push_back({"proofs", [subject] { subject->proof = attempt_proof(subject->statement.value()); }});
        }
        for (const Batch& batch : batches) {
            jobs.push_back({batch.order == no_order ? "checks without J" : "J = " + std::to_string(batch.order),
                            [&batch, this] { run_batch(batch, settings_.digits); }});
        }
        run_jobs(jobs, settings_);
    }

    [[nodiscard]] const std::vector<Original>& originals() const { return originals_; }

private:
    /// Parts that have the same formula at the same orders share its mutants.
    std::size_t place_to_mutate(const Subject& subject, const Check& check) {
        const Original original{&subject.statement.value(), &check};
        const auto known = std::ranges::find_if(originals_, [&](const Original& other) {
            return other.statement == original.statement && other.check->fixed_orders == check.fixed_orders &&
                   other.check->highest_order == check.highest_order;
        });
        const auto place = static_cast<std::size_t>(known - originals_.begin());
        if (place == originals_.size()) originals_.push_back(original);
        return place;
    }

    Subject& new_subject(const Check& check) {
        subjects_.emplace_back().check = &check;
        return subjects_.back();
    }

    /// Formulas are the same if they are with their definitions written out.
    Subject& subject_for(const Check& check, const Reading& reading) {
        if (!reading.statement) {
            Subject& subject = new_subject(check);
            if (reading.error.threw) subject.results[no_order] = reading.error;
            return subject;
        }
        Subject*& known = formulas_[{reading.statement->text, check.evidence}];
        if (known == nullptr) {
            known = &new_subject(check);
            known->statement = reading.statement;
        }
        return *known;
    }

    const RunSettings& settings_;
    std::deque<Subject> subjects_;
    std::map<std::pair<std::string, Evidence>, Subject*> formulas_;
    std::map<int, std::vector<Subject*>> pending_formulas_;
    std::vector<Batch> pending_procedures_;
    std::vector<Subject*> pending_proofs_;
    std::vector<Original> originals_;
};

/// Verdicts that hold the prover's answers, but do not yet draw on them for their evidence.
std::vector<Verdict> evaluate_claims(const std::vector<Claim>& claims, const RunSettings& settings) {
    Schedule schedule(settings);
    std::vector<Task> tasks;
    for (const Claim& claim : claims) {
        const std::vector<Reading> readings = read(claim);
        for (std::size_t k = 0; k < readings.size(); ++k) tasks.push_back(schedule.add(claim.parts[k], readings[k]));
    }
    schedule.run();

    // A nested check that failed at its last order has yet to find its smallest.
    for (const Task& task : tasks) {
        if (task.last_order_suffices && !judge(task).passed) schedule.request(*task.subject, task.verdict.orders);
    }
    schedule.run();

    const std::vector<Mutation> mutations = mutate(schedule.originals(), settings);

    std::vector<Verdict> verdicts;
    auto task = tasks.begin();
    for (const Claim& claim : claims) {
        verdicts.push_back(
            {claim.id, claim.source, claim.title, claim.group, {}, claim.passages, formal_proof_of(claim), {}});
        for (auto& parts = verdicts.back().parts; parts.size() < claim.parts.size(); ++task) {
            parts.push_back(judge(*task));
            if (const auto original = task->original) parts.back().mutation = mutations[*original];
        }
    }
    link_needs(claims, verdicts);
    return verdicts;
}

void check_formally(std::vector<Verdict>& verdicts, const RunSettings& settings) {
    std::vector<FormalProof> proofs(verdicts.size());
    std::ranges::transform(verdicts, proofs.begin(), &Verdict::formal);
    proofs = settings.check_formally(std::move(proofs));
    for (std::size_t k = 0; k < verdicts.size(); ++k) verdicts[k].formal = proofs.at(k);
}

}  // namespace

std::vector<Verdict> run_claims(const std::vector<Claim>& claims, const RunSettings& settings,
                                const std::vector<Claim>& library) {
    if (settings.first_order < lowest_order || settings.first_order > settings.last_order ||
        settings.last_order > RunSettings::max_order) {
        throw std::invalid_argument("a range of orders needs 2 <= first <= last <= " +
                                    std::to_string(RunSettings::max_order));
    }
    const std::vector<Claim> all = with_needs(claims, library);
    std::vector<Verdict> verdicts = evaluate_claims(all, settings);
    accept_proofs(verdicts, [&](std::string_view id) {
        if (const auto ran = std::ranges::find(verdicts, id, &Verdict::id); ran != verdicts.end()) return ran->passed();
        const auto unselected = std::ranges::find(library, id, &Claim::id);
        return unselected != library.end() &&
               evaluate_claims(with_needs({*unselected}, library), settings).front().passed();
    });
    if (settings.check_formally) check_formally(verdicts, settings);
    link_needs(all, verdicts);  // Again, as the proofs have raised their evidence.
    verdicts.resize(claims.size());
    return verdicts;
}

}  // namespace ttr::proof
