#include "ttr/proof/prover/known_sums.hpp"

#include <map>
#include <memory>
#include <mutex>
#include <utility>
#include <variant>
#include <vector>

namespace ttr::proof::symbolic {
namespace {

struct Question {
    std::vector<Range> ranges;
    Poly q;
    Combination summand;

    friend std::strong_ordering operator<=>(const Question&, const Question&) = default;
};

struct Outcome {
    std::variant<Value, Split> result;
    std::set<Lemma> lemmas;
    /// How many the cell was charged.
    long splits = 0;

    [[nodiscard]] long terms() const {
        const Value* const value = std::get_if<Value>(&result);
        return value != nullptr ? value->numerator().size() : 0;
    }
};

class Store {
public:
    std::shared_ptr<const Outcome> find(const Question& question) {
        const std::scoped_lock lock(mutex_);
        const auto found = outcomes_.find(question);
        return found != outcomes_.end() ? found->second : nullptr;
    }

    void keep(Question question, const std::shared_ptr<const Outcome>& outcome) {
        constexpr long max_terms = 50'000;
        const long terms = 1 + question.summand.size() + outcome->terms();
        if (terms > max_terms) return;
        const std::scoped_lock lock(mutex_);
        if (terms_ + terms > max_terms) {
            outcomes_.clear();
            terms_ = 0;
        }
        if (outcomes_.try_emplace(std::move(question), outcome).second) terms_ += terms;
    }

private:
    std::mutex mutex_;
    std::map<Question, std::shared_ptr<const Outcome>> outcomes_;
    long terms_ = 0;
};

Outcome work_out(const Cell& cell, const Summing& summing) {
    const long before = cell.splits_left();
    Outcome outcome;
    try {
        outcome.result = summing(outcome.lemmas);
    } catch (const Split& split) {
        outcome.result = split;
    }
    outcome.splits = before - cell.splits_left();
    return outcome;
}

}  // namespace

Value sum_once(Cell& cell, const Combination& summand, std::set<Lemma>& lemmas, const Summing& summing) {
    static Store store;
    Question question{cell.ranges(), cell.q(), summand};
    std::shared_ptr<const Outcome> outcome = store.find(question);
    // A cell that runs out of splits takes another way, which is neither kept nor cut short.
    if (outcome && outcome->splits <= cell.splits_left()) {
        cell.count_splits(outcome->splits);
    } else {
        outcome = std::make_shared<const Outcome>(work_out(cell, summing));
        if (cell.splits_left() >= 0) store.keep(std::move(question), outcome);
    }
    lemmas.insert(outcome->lemmas.begin(), outcome->lemmas.end());
    if (const Split* const split = std::get_if<Split>(&outcome->result)) throw Split(*split);
    return std::get<Value>(outcome->result);
}

}  // namespace ttr::proof::symbolic
