#include "ttr/proof/runner.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <map>
#include <mutex>
#include <set>
#include <stdexcept>

#include "ttr/formula/parser.hpp"
#include "ttr/parallel.hpp"
#include "ttr/proof/order.hpp"

namespace ttr::proof {
namespace {

constexpr int lowest_order = 2;
constexpr int last_order_of_twins = 8;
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
    } catch (const std::exception& error) {
        return {Finding::undecided(std::string("error: ") + error.what()), true};
    } catch (...) {
        return {Finding::undecided("error: an exception of unknown type"), true};
    }
}

/// A procedure, or a formula that any number of parts share, with its results by order.
struct Subject {
    const Check* check = nullptr;
    /// Empty for a procedure, and for a formula that does not parse, whose only result is the parser's error.
    std::optional<formula::Statement> statement;
    /// All keys are there before the threads start, and each value is written by one job.
    std::map<int, Result> results;

    [[nodiscard]] bool depends_on_order() const {
        if (check->procedure) return check->scope != Check::Scope::once;
        return statement && statement->depends_on_order();
    }
};

/// A part of a claim, with the orders that it covers but as yet no outcome.
struct Task {
    Subject* subject;
    PartVerdict verdict;
    bool last_order_suffices = false;
};

/// What one thread does at a stretch: a procedure, or all formulas at one J, which then share the caches of an Order.
struct Job {
    int order;
    std::vector<Subject*> subjects;
};

std::vector<int> orders_between(int first, int last) {
    std::vector<int> orders;
    for (int order = first; order <= last; ++order) orders.push_back(order);
    return orders;
}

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

void run_job(const Job& job, int digits) {
    const int order = job.order == no_order ? lowest_order : job.order;
    std::optional<Order> shared;
    for (Subject* subject : job.subjects) {
        subject->results.at(job.order) = guarded([&] {
            if (!subject->statement) return subject->check->procedure(order);
            if (!shared) shared.emplace(order);
            return evaluate(*subject->statement, subject->check->evidence, *shared, digits);
        });
    }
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

    Task add(const Claim::Part& part) {
        const Check& check = part.check;
        Task task{&subject_for(check), {}};
        PartVerdict& verdict = task.verdict;
        verdict.role = part.role;
        verdict.text = check.text;
        verdict.evidence = check.evidence;
        // A formula earns `proved` here, and cannot ask for it.
        if (!check.procedure) verdict.evidence = std::min(check.evidence, Evidence::exact);

        if (!task.subject->depends_on_order()) {
            if (task.subject->statement && verdict.evidence == Evidence::exact) verdict.evidence = Evidence::proved;
            request(*task.subject, {no_order});
            return task;
        }
        choose_orders(verdict, check, settings_);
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
        std::vector<Job> jobs;
        for (auto& [order, subjects] : std::exchange(pending_formulas_, {})) jobs.push_back({order, subjects});
        for (Job& job : std::exchange(pending_procedures_, {})) jobs.push_back(std::move(job));
        std::ranges::stable_sort(jobs, std::greater(), &Job::order);

        std::mutex mutex;
        std::size_t done = 0;
        parallel_for(jobs.size(), settings_.threads, [&](std::size_t index) {
            const Job& job = jobs[index];
            if (settings_.progress) {
                const std::scoped_lock lock(mutex);
                settings_.progress(done, jobs.size(),
                                   job.order == no_order ? "checks without J" : "J = " + std::to_string(job.order));
            }
            run_job(job, settings_.digits);
            const std::scoped_lock lock(mutex);
            ++done;
        });
    }

private:
    Subject& subject_for(const Check& check) {
        if (check.procedure) return subjects_.emplace_back(Subject{&check, std::nullopt, {}});
        Subject*& known = formulas_[{check.text, check.evidence}];
        if (known != nullptr) return *known;

        Subject& subject = subjects_.emplace_back(Subject{&check, std::nullopt, {}});
        known = &subject;
        const Result parsed = guarded([&] {
            subject.statement = formula::parse_statement(check.text, formula::Dialect::claim);
            return Finding{};
        });
        if (parsed.threw) subject.results[no_order] = parsed;
        return subject;
    }

    const RunSettings& settings_;
    std::deque<Subject> subjects_;
    std::map<std::pair<std::string, Evidence>, Subject*> formulas_;
    std::map<int, std::vector<Subject*>> pending_formulas_;
    std::vector<Job> pending_procedures_;
};

}  // namespace

std::vector<Verdict> run_claims(const std::vector<Claim>& claims, const RunSettings& settings) {
    if (settings.first_order < lowest_order || settings.first_order > settings.last_order) {
        throw std::invalid_argument("a range of orders needs 2 <= first <= last");
    }
    Schedule schedule(settings);
    std::vector<Task> tasks;
    for (const Claim& claim : claims) {
        for (const Claim::Part& part : claim.parts) tasks.push_back(schedule.add(part));
    }
    schedule.run();

    // A nested check that failed at its last order has yet to find its smallest.
    for (const Task& task : tasks) {
        if (task.last_order_suffices && !judge(task).passed) schedule.request(*task.subject, task.verdict.orders);
    }
    schedule.run();

    std::vector<Verdict> verdicts;
    auto task = tasks.begin();
    for (const Claim& claim : claims) {
        verdicts.push_back({claim.id, claim.source, claim.title, claim.group, {}, claim.arguments, claim.argument_places});
        while (verdicts.back().parts.size() < claim.parts.size()) verdicts.back().parts.push_back(judge(*task++));
    }
    return verdicts;
}

}  // namespace ttr::proof
