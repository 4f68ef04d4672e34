#include "cli/report/report.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <utility>

namespace ttr::cli {

using proof::Ground;
using proof::Verdict;

std::vector<Orders> consecutive_runs(const std::vector<int>& orders) {
    std::vector<Orders> runs;
    for (const int order : orders) {
        if (runs.empty() || runs.back().last + 1 != order) runs.push_back({order, order});
        runs.back().last = order;
    }
    return runs;
}

std::string describe_orders(const std::vector<int>& orders) {
    std::string text;
    for (const auto [first, last] : consecutive_runs(orders)) {
        text += (text.empty() ? "J = " : ", ") + std::to_string(first);
        if (last > first) text += ".." + std::to_string(last);
    }
    return text;
}

std::string_view label_of(const Verdict& verdict) {
    return label_of(verdict.as_need());
}

std::string_view label_of(const proof::Need& need) {
    if (need.ground == Ground::range) return name_of(need.evidence);
    constexpr std::array labels{"", "identities", "proved+words", "proved", "Coq+cited", "Coq"};  // As in Ground.
    return labels.at(static_cast<std::size_t>(need.ground));
}

std::vector<int> limit_of(const proof::Need& need) {
    return need.orders && need.ground == Ground::range ? *need.orders : std::vector<int>();
}

std::string meaning_of(const Verdict& verdict) {
    switch (verdict.ground()) {
        case Ground::coq:
            return "checked by " + verdict.formal.checker + ", with A-stability as (12) defines it, on the circle";
        case Ground::coq_and_cited:
            return "checked by " + verdict.formal.checker + ", but for a cited step";
        case Ground::prover:
            return "proved by ttr's prover alone";
        case Ground::prover_and_words:
            return "ttr's prover proved the identities; words join them, which no machine checks";
        case Ground::identities:
            return "ttr's prover proved the identities; the rest needs formal proofs that were not run";
        case Ground::range:
            break;
    }
    constexpr std::array arithmetic{"floating point", "ball arithmetic", "exact arithmetic"};  // As in Evidence.
    const auto evidence = std::min(verdict.evidence(), proof::Evidence::exact);
    return std::string("checked on a range of cases only, in ") + arithmetic.at(static_cast<std::size_t>(evidence));
}

std::vector<const Verdict*> one_for_each_label(const Report& report) {
    std::vector<const Verdict*> examples;
    for (const Verdict& verdict : report.verdicts) {
        const auto is_alike = [&](const Verdict* other) { return label_of(*other) == label_of(verdict); };
        if (verdict.passed() && std::ranges::none_of(examples, is_alike)) examples.push_back(&verdict);
    }
    std::ranges::sort(examples, std::greater(),
                      [](const Verdict* verdict) { return std::pair(verdict->ground(), verdict->evidence()); });
    return examples;
}

bool awaits_coq(const Verdict& verdict) {
    return verdict.formal.exists() && verdict.formal.checker.empty();
}

bool is_cut_short(const Verdict& verdict) {
    return verdict.stops_early() && !(verdict.passed() && verdict.formal.is_checked());
}

std::string joined(const std::string& first, std::string_view separator, const std::string& second) {
    return first.empty() || second.empty() ? first + second : first + std::string(separator) + second;
}

}  // namespace ttr::cli
