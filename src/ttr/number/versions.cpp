#include "ttr/number/versions.hpp"

#include "ttr/number/flint.hpp"

namespace ttr {

std::vector<std::string> library_versions() {
#ifdef ARB_VERSION
    const std::string arb = std::string("Arb ") + arb_version;
#else
    const std::string arb = "Arb as part of FLINT";
#endif
    return {std::string("FLINT ") + static_cast<const char*>(flint_version), arb,
            std::string("MPFR ") + mpfr_get_version(), std::string("GMP ") + gmp_version};
}

}  // namespace ttr
