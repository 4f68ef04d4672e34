#include "ttr/proof/needs.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

namespace ttr::proof {
namespace {

/// Depth first, so that a verdict is complete before another draws on it.
class Linker {
public:
    Linker(const std::vector<Claim>& claims, std::vector<Verdict>& verdicts)
        : claims_(claims), verdicts_(verdicts), states_(claims.size(), State::waiting) {}

    void link(std::size_t place) {
        if (states_[place] != State::waiting) return;
        states_[place] = State::open;
        std::vector<Need> needs;
        for (const std::string& id : claims_[place].needed) needs.push_back(need(id));
        verdicts_.at(place).needs = std::move(needs);
        states_[place] = State::linked;
    }

private:
    enum class State { waiting, open, linked };

    Need need(const std::string& id) {
        const auto place = static_cast<std::size_t>(std::ranges::find(claims_, id, &Claim::id) - claims_.begin());
        if (place == claims_.size() || states_[place] == State::open) {
            Need unmet;
            unmet.id = id;
            unmet.failure = place == claims_.size() ? "does not exist" : "would be circular";
            return unmet;
        }
        link(place);
        return verdicts_.at(place).as_need();
    }

    const std::vector<Claim>& claims_;
    std::vector<Verdict>& verdicts_;
    std::vector<State> states_;
};

}  // namespace

std::vector<Claim> with_needs(std::vector<Claim> claims, const std::vector<Claim>& library) {
    for (std::size_t place = 0; place < claims.size(); ++place) {
        const std::vector<std::string> needed = claims[place].needed;  // A copy, as the claims move when they grow.
        for (const std::string& id : needed) {
            const auto found = std::ranges::find(library, id, &Claim::id);
            if (found != library.end() && std::ranges::count(claims, id, &Claim::id) == 0) claims.push_back(*found);
        }
    }
    return claims;
}

void link_needs(const std::vector<Claim>& claims, std::vector<Verdict>& verdicts) {
    Linker linker(claims, verdicts);
    for (std::size_t place = 0; place < claims.size(); ++place) linker.link(place);
}

}  // namespace ttr::proof
