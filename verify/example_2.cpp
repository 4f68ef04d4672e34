// Example 2: the rate of convergence for s^(3/2), and what a datum that is not quite 0 at t = 0 does to TR.

#include <fmt/format.h>

#include <cmath>
#include <map>
#include <mutex>
#include <tuple>

#include "ttr/tables/experiments.hpp"
#include "ttr/theory/closed_forms.hpp"
#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

using namespace experiments::convergence;
using experiments::paper_sharpness;

Ball short_ball(const Rational& value) {
    return {value, 128};
}

/// The discrete convolution minus the true value. Most are asked for by several checks, so they are kept.
Ball error(const Method& method, long steps, long sharpness = paper_sharpness) {
    static std::mutex mutex;
    static std::map<long, Ball> true_values;
    static std::map<std::tuple<std::string, long, long>, Ball> errors;
    const std::scoped_lock lock(mutex);
    if (!true_values.contains(sharpness)) true_values[sharpness] = true_value(sharpness);
    const std::tuple key(method.name(), steps, sharpness);
    if (!errors.contains(key)) errors[key] = value(method, steps, sharpness) - true_values[sharpness];
    return errors[key];
}

/// The error of the paper's reference value.
Ball reference_error() {
    return error(Method::ttr(8), 1L << 14);
}

std::string describe(const Method& method, long steps) {
    return fmt::format("{}, N = {}", method.name(), steps);
}

/// Tries N = first, 2 first, ..., last.
Finding for_each_doubling(long first, long last, const std::function<Finding(long)>& test) {
    return for_all(0, std::ilogb(last / first), [&](long k) { return test(first << k); });
}

Finding for_each_method(const std::vector<Method>& list, const std::function<Finding(const Method&)>& test) {
    return for_all(0, std::ssize(list) - 1, [&](long k) { return test(list[k]); });
}

/// Whether each doubling of N divides the error by 2^order, within a quarter of that.
Finding has_order(long order, const Method& method, long first, long last, long sharpness = paper_sharpness) {
    return for_each_doubling(2 * first, last, [&](long N) {
        const Ball ratio = error(method, N / 2, sharpness) / error(method, N, sharpness);
        return expect_at_most(describe(method, N), abs(ratio / (1L << order) - 1), short_ball({1, 4}));
    });
}

Check all_have_order(long order) {
    const std::string words = fmt::format(
        "from N = 32 to 512 (for TR, to 256), each doubling divides the error by {}, within a quarter of that",
        1L << order);
    return once(words, Evidence::enclosed, [order] {
        return for_each_method(methods(), [&](const Method& method) {
            return has_order(order, method, step_counts.front(), method.name() == "TR" ? 256 : step_counts.back());
        });
    });
}

Finding errors_fall_along(const std::vector<Method>& list, const Ball& offset = 0) {
    return for_each_doubling(step_counts.front(), step_counts.back(), [&](long N) {
        return for_all(1, std::ssize(list) - 1, [&](long k) {
            return expect_at_most(describe(list[k], N), abs(error(list[k], N) - offset),
                                  abs(error(list[k - 1], N) - offset));
        });
    });
}

/// To leading order the method puts s (1 - C dt^2 s^2) for s, which adds -3/2 C dt^2 s^(7/2) to the symbol.
Finding follows_error_constant(const Method& method, const Ball& constant) {
    constexpr long N = step_counts.back();
    const Ball predicted = -3 * constant * fractional_derivative(3) / (2 * N * N);
    return expect_at_most(method.name(), abs(error(method, N) / predicted - 1), short_ball({1, 50}));
}

Check follows_constant_of(int shift) {
    const std::string words = fmt::format(
        "at N = 512 the error is -3/2 C dt^2 times the derivative of order 7/2, within 2%, for the constant C of order "
        "J{}",
        shift == 0 ? "" : fmt::format(" + {}", shift));
    return at({2, 3, 4}, each_order(words, Evidence::enclosed, [shift](int J) {
                  return follows_error_constant(Method::ttr(J), closed_form::error_constant(enclosed_y(J + shift)));
              }));
}

Claim convergence() {
    return claim("example-2", "Figure 4", "On five grids, errors fall about as 1/N^2 and rank as the error constants")
        .needs("fejer-form")
        .needs("corollary-3.3")
        .argued(
            "The true value comes from the Taylor series of the datum, with a bound on its tail, and owes nothing to "
            "CQ.")
        .states(all_have_order(2))
        .states(once("for N = 32, 64, ..., 512, the errors fall from BDF2 through TTR2, TTR3 and TTR4 to TR",
                     Evidence::enclosed, [] { return errors_fall_along(methods()); }))
        .states(follows_constant_of(0))
        .states(once("the paper's reference, TTR8 at N = 2^14, is within 2e-8 of the true value", Evidence::enclosed,
                     [] {
                         return expect_at_most("its error", abs(reference_error()), short_ball({2, 100'000'000}));
                     }))
        .states(once("measured against that reference, the errors fall in the same way", Evidence::enclosed,
                     [] { return errors_fall_along(methods(), reference_error()); }))
        .twin(all_have_order(1))
        .twin(all_have_order(3))
        .twin(follows_constant_of(1))
        .twin(once("the error of TTR3 is at most that of TTR4", Evidence::enclosed, [] {
            return errors_fall_along({Method::ttr(4), Method::ttr(3)});
        }));
}

constexpr long finest = 2048;

Finding error_turns_and_grows(const Method& method) {
    return all_of({expect_at_most(describe(method, 256), error(method, 256), Ball(0)),
                   expect_at_most(describe(method, 512), Ball(0), error(method, 512)),
                   for_each_doubling(1024, finest, [&](long N) {
                       return expect_at_most(describe(method, N), 2 * error(method, N / 2), error(method, N));
                   })});
}

Check keeps_order_2(const std::string& name, long sharpness = paper_sharpness) {
    const std::string words = fmt::format(
        "for the datum exp(-{}(t - 1/2)^2), each doubling from N = 256 to {} divides the error of {} by 4, within a "
        "quarter of that",
        sharpness, finest, name);
    return once(words, Evidence::enclosed, [=] { return has_order(2, Method::named(name), 256, finest, sharpness); });
}

Check turns_and_grows(const std::string& name) {
    const std::string words = fmt::format(
        "the error of {} changes sign from N = 256 to 512, and then at least doubles with each doubling of N, up to {}",
        name, finest);
    return once(words, Evidence::enclosed, [=] { return error_turns_and_grows(Method::named(name)); });
}

Claim datum_at_zero() {
    const auto start = [] { return exp(short_ball({-paper_sharpness, 4})); };
    return erratum("erratum-example-2", "Example 2",
                   "The datum is 1.4e-11 at t = 0, and TR's error grows from N = 512 to 2048")
        .needs("fejer-form")
        .corrects(
            "The datum is said to be zero to machine precision at t = 0, so that TR keeps order 2. It is 1.4e-11, "
            "and in exact arithmetic the error of TR grows from N = 512 to 2048, while BDF2 and TTR4 keep order 2.")
        .refutes(once("the datum at t = 0 is at most eps = 2^-52", Evidence::enclosed,
                      [=] { return expect_at_most("g(0)", start(), short_ball(pow(Rational(2), -52))); }))
        .refutes(keeps_order_2("TR"))
        .states(once("the datum at t = 0 rounds to 1.4e-11", Evidence::enclosed,
                     [=] { return expect_digits("g(0)", start(), "1.4e-11"); }))
        .argued("By symmetry it has the same value at t = 1, where the paper also calls it zero.")
        .states(turns_and_grows("TR"))
        .states(keeps_order_2("BDF2"))
        .states(keeps_order_2("TTR4"))
        .cross_check(keeps_order_2("TR", 150))
        .argued("That narrower pulse is 5e-17 at t = 0. So the fault lies with the datum's start.")
        .twin(turns_and_grows("TTR4"));
}

}  // namespace

Claims example_2() {
    return {convergence(), datum_at_zero()};
}

}  // namespace ttr::verify
