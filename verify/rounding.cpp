// The optimal methods touch the edge of A-stability, so their printed digits can fall outside it.

#include "ttr/method/rounding.hpp"

#include "ttr/method/a_stability.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/method/method.hpp"
#include "ttr/theory/paper.hpp"
#include "ttr/theory/rounded.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

/// The exact test slows down past this order.
constexpr int highest_exact_order = 32;

Finding has_stability(const std::string& what, const Polynomial& delta, bool expected) {
    const auto words = [](bool stable) { return stable ? "A-stable" : "not A-stable"; };
    const bool found = method::decide_a_stability(delta, 1).holds();
    return found == expected ? Finding{} : Finding::failure(what, words(found), words(expected));
}

Check printed_row(int J, const std::string& c, bool stable) {
    return at({J}, each_order("c = " + c + (stable ? " is A-stable" : " is not A-stable"), Evidence::exact, [=](int) {
                  return has_stability("the printed row", Method::from_c(c).definition().numerator, stable);
              }));
}

Finding is_stable_of_order_2(const std::string& what, const std::vector<Rational>& values) {
    const Polynomial delta = method::fejer_delta(values);
    return all_of({expect_equal("C", 0, paper::error_expansion(delta.coefficients(), 3),
                                {0, -1, 0, Rational(1, 3) - values.front() / 4}),
                   has_stability(what, delta, true)});
}

Check exported(std::optional<int> digits) {
    const std::string form = digits ? std::to_string(*digits) + " digits" : "doubles";
    const auto check = [=](int J) {
        const std::vector<Decimal> literals = method::round_stably(J, digits).literals;
        return all_of({is_stable_of_order_2("as written", method::exact_values(literals)),
                       is_stable_of_order_2("as doubles", method::read_as_doubles(literals))});
    };
    return up_to(highest_exact_order,
                 each_order("ttr export, in " + form + ", is of order 2 and A-stable, as written and as doubles",
                            Evidence::exact, check));
}

Finding is_stable_without_nudge(int J) {
    return is_stable_of_order_2("4 digits", method::exact_values(rounded_values(J, Basis::fejer, 4)));
}

Finding is_stable_with_larger_c2(int J) {
    std::vector<Rational> values = method::exact_values(method::round_stably(J).values);
    values.front() += pow(Rational(10), -14);
    return is_stable_of_order_2("doubles", values);
}

}  // namespace

Claims rounding() {
    const std::string remark_3_2 = "0.894427190999916, 0.683281572999748, 0.611145618000168";
    const std::string table_2 = "0.9479, 0.8437, 0.7998, 0.2734, 0.9054";
    return {beyond("rounding-loses-stability", "The printed decimals are not A-stable; the exported ones are")
                .states(printed_row(4, remark_3_2, false))
                .states(printed_row(6, table_2, false))
                .argued("These are the values of Remark 3.2, and the row J = 6 of Table 2, taken as exact decimals.")
                .states(exported(std::nullopt))
                .states(exported(15))
                .states(exported(4))
                .argued("The test counts real roots. It does not use the bound by which ttr export certifies itself.")
                .twin(printed_row(4, remark_3_2, true))
                .twin(printed_row(2, "2/3", false))
                .twin(at({6}, each_order("c_2 and the A_k, rounded to 4 digits with no nudge, are A-stable",
                                         Evidence::exact, is_stable_without_nudge)))
                .twin(at({4}, each_order("the exported doubles stay A-stable if c_2 is raised by 1e-14",
                                         Evidence::exact, is_stable_with_larger_c2)))};
}

}  // namespace ttr::verify
