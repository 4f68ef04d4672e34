#include "ttr/proof/catalogue.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "ttr/error.hpp"
#include "ttr/proof/cost.hpp"
#include "ttr/proof/needs.hpp"
#include "ttr/suggest.hpp"

namespace ttr::proof {

int Report::passed() const {
    return static_cast<int>(std::ranges::count_if(verdicts, &Verdict::passed));
}

int Report::failed() const {
    return static_cast<int>(verdicts.size()) - passed();
}

std::vector<Claim> Catalogue::select(const std::vector<std::string>& ids) const {
    std::vector<std::string> known(claims.size());
    std::ranges::transform(claims, known.begin(), &Claim::id);
    for (const std::string& id : ids) {
        if (std::ranges::count(known, id) == 0) {
            throw InputError(
                fmt::format("there is no claim '{}'.{} See 'ttr verify --list'.", id, did_you_mean(id, known)));
        }
    }
    std::vector<Claim> selected;
    std::ranges::copy_if(claims, std::back_inserter(selected),
                         [&ids](const Claim& claim) { return ids.empty() || std::ranges::count(ids, claim.id) > 0; });
    return selected;
}

Report Catalogue::run(const std::vector<std::string>& ids, const RunSettings& settings) const {
    const std::vector<Claim> selected = select(ids);
    require_feasible(with_needs(selected, claims), settings);
    Report report{settings, run_claims(selected, settings, claims), {}};
    // The report may outlive what these refer to.
    report.settings.progress = nullptr;
    report.settings.check_formally = nullptr;
    if (ids.empty()) report.citations = citations;
    return report;
}

}  // namespace ttr::proof
