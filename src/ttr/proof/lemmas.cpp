#include "ttr/proof/lemmas.hpp"

#include <fmt/format.h>

#include <map>

#include "ttr/proof/jobs.hpp"

namespace ttr::proof {
namespace {

/// Whether the claim is that of this lemma, or of one before it.
bool would_be_circular(std::string_view id, Lemma cited) {
    for (int k = 0; k <= static_cast<int>(cited); ++k) {
        if (id == name_of(static_cast<Lemma>(k))) return true;
    }
    return false;
}

}  // namespace

void accept_proofs(std::vector<Verdict>& verdicts, const std::function<bool(std::string_view id)>& passes) {
    std::map<Lemma, bool> known;
    const auto is_checked = [&](Lemma lemma) {
        if (!known.contains(lemma)) known[lemma] = passes(name_of(lemma));
        return known[lemma];
    };
    const auto accept = [&](Outcome& outcome, std::string_view id) {
        if (outcome.objection || !outcome.proof || !outcome.proof->is_complete()) return;
        for (const Lemma lemma : outcome.proof->lemmas) {
            const bool is_circular = would_be_circular(id, lemma);
            if (!is_circular && is_checked(lemma)) continue;
            outcome.proof->gap = {lowest_order, fmt::format("the proof cites {}, which {}", name_of(lemma),
                                                            is_circular ? "would be circular" : "did not pass")};
            return;
        }
        outcome.evidence = Evidence::proved;
    };
    for (Verdict& verdict : verdicts) {
        for (PartVerdict& part : verdict.parts) {
            accept(part, verdict.id);
            if (part.covers_every_order()) part.stops_early = false;
            for (Survivor& survivor : part.mutation.survivors) accept(survivor, verdict.id);
        }
    }
}

}  // namespace ttr::proof
