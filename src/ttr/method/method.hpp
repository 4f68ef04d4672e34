#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "ttr/error.hpp"

namespace ttr {

namespace method {
struct Definition;
}

/// A linear multistep or Runge–Kutta method, held exactly: a decimal such as 0.1 is 1/10. Bad input throws InputError.
class Method {
public:
    /// The optimal truncated trapezoidal rule of order J = 2 to 10 000.
    static Method ttr(int order);
    /// "bdf1" to "bdf6", "tr", "ttr2" to "ttr10000", or such as "radau3" and "lobatto2", in any letter case.
    static Method named(std::string_view name);
    /// The TTR form with these c_2, c_3, ..., such as "0.89, 2/3".
    static Method from_c(std::string_view list);
    /// A rational generating function of z, such as "(1-z) + (1-z)^2/2".
    static Method from_delta(std::string_view formula);
    /// The sum of alpha_j y_(n+j) is dt times the sum of beta_j f_(n+j). Both lists have the oldest first.
    static Method from_alpha_beta(std::string_view alpha, std::string_view beta);
    /// Radau IIA, of order 2 stages - 1, and Lobatto IIIC, of order 2 stages - 2. Both take 2 to 5 stages.
    static Method radau(int stages);
    static Method lobatto(int stages);

    /// 1 for a multistep method.
    [[nodiscard]] int stages() const;
    /// Such as "TTR4", "BDF2", or "the given method".
    [[nodiscard]] const std::string& name() const;
    /// Decided exactly, the first time that it is asked. Throws InputError if that takes over 10 s of processor time.
    [[nodiscard]] bool is_a_stable() const;

    /// For the library's own use.
    [[nodiscard]] const method::Definition& definition() const { return *definition_; }

private:
    explicit Method(std::shared_ptr<const method::Definition> definition) : definition_(std::move(definition)) {}

    std::shared_ptr<const method::Definition> definition_;
};

}  // namespace ttr
