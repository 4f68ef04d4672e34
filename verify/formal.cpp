#include "verify/formal.hpp"

#include "ttr/formal/build.hpp"
#include "ttr/formal/identities.hpp"
#include "ttr/formal/workplace.hpp"
#include "ttr/machine.hpp"

namespace ttr::verify {

formal::Sources formal_sources(const std::vector<proof::Claim>& claims) {
    formal::Sources sources = committed_sources();
    sources["Identities.v"] = formal::identities_of(claims);
    return sources;
}

formal::Coq installed_coq() {
    require_memory(formal::bytes_per_process, "Free some for Coq, or leave out --formal.");
    return {formal::default_cache(),
            {{"Coquelicot.Coquelicot", "libcoq-coquelicot"}, {"Interval.Tactic", "libcoq-interval"}}};
}

}  // namespace ttr::verify
