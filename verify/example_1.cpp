// Example 1: a perturbed symbol has a pole at s = 1/epsilon, and only the contour of TR reaches it.

#include <fmt/format.h>

#include <array>

#include "ttr/cq/cq.hpp"
#include "ttr/tables/experiments.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

using namespace experiments::perturbation;

constexpr long precision = 128;

Ball ball(const Rational& value) {
    return {value, precision};
}

/// Tries N = 10, 100, ..., 10^6.
Finding for_each_grid(const std::function<Finding(long N, const std::string& what)>& test) {
    return for_all(1, 6, [&](long k) {
        const long N = pow(Rational(10), k).to_long().value();
        return test(N, fmt::format("N = {}", N));
    });
}

Finding upper_bounds_hold(int J) {
    const Method bdf2 = Method::named("bdf2");
    const Method method = Method::ttr(J);
    return for_each_grid([&](long N, const std::string& what) {
        return all_of({expect_at_most("BDF2, " + what, size_of_s(bdf2, N), bdf2_bound(N)),
                       expect_at_most(what, size_of_s(method, N), ttr_bound(J, N))});
    });
}

Check tr_is_at_least(long factor) {
    const std::string words = fmt::format(
        "for TR, |s(-lambda)| = 2(1+lambda)/(dt (1-lambda)) >= {}T/(dt^2 |log eps|), for N = 10, 100, ..., 10^6",
        4 * factor);
    return once(words, Evidence::enclosed, [factor] {
        const Method tr = Method::named("tr");
        return for_each_grid([&](long N, const std::string& what) {
            const Ball lambda = radius(N);
            const Ball size = size_of_s(tr, N);
            return all_of({expect_close(what, size, 2 * (1 + lambda) * N / (end * (1 - lambda))),
                           expect_at_most(what, factor * tr_bound(N), size)});
        });
    });
}

Finding radius_is_near_1() {
    return for_each_grid([](long N, const std::string& what) {
        return expect_at_most(what, 1 - radius(N), 52 * log(ball(2)) / (2 * N));
    });
}

Finding largest_at_minus_lambda() {
    constexpr std::array names{"bdf2", "ttr2", "ttr3", "ttr4", "ttr5", "ttr6", "tr"};
    return for_all(0, std::ssize(names) - 1, [&](long index) {
        const Method method = Method::named(names.at(index));
        const Ball largest = size_of_s(method);
        return for_all(1, 32, [&](long k) {
            return expect_at_most(method.name(), size_of_s(method, steps, {k, 32}), largest);
        });
    });
}

Finding bounds_are_as_printed() {
    constexpr std::array printed{"5.4e2", "7.2e2", "9.0e2", "1.1e3", "1.3e3"};
    return all_of({expect_digits("BDF2", bdf2_bound(), "4.0e2"),
                   for_all(2, 6,
                           [&](long J) {
                               return expect_digits(fmt::format("TTR{}", J), ttr_bound(static_cast<int>(J)),
                                                    printed.at(J - 2));
                           }),
                   expect_digits("TR", tr_bound(), "1.1e4"), expect_digits("TR", tr_bound(), "1.11e4"),
                   expect_at_most("TR", ball(11'100), size_of_s(Method::named("tr")))});
}

Check grows_as_power(const std::string& name, long power) {
    const std::string words =
        fmt::format("for {}, sup |s| dt^{} at N = 10^6 is within 5% of that at N = 10^3", name, power);
    return once(words, Evidence::enclosed, [=] {
        const Method method = Method::named(name);
        const Ball ratio = size_of_s(method, 1000 * steps) / size_of_s(method) / ball(pow(Rational(1000), power));
        return expect_at_most("the change", abs(ratio - 1), ball({1, 20}));
    });
}

Claim constants() {
    return claim("example-1-constants", "Example 1",
                 "The perturbed symbol: its inverse, its pole, and the exponents in (7) and (8)")
        .where("K(s) = 1/s")
        .where("P(s) = K(s) - 1/J")
        .argued(
            "Here P is the perturbed symbol, with 1/J for epsilon. Rational functions that agree for every J and "
            "every real t agree for every epsilon and every complex s.")
        .states("1/P(t) = t/(1 - t/J)")
        .states("1/P(t) = -J - J^2/(t - J)")
        .argued("So the inverse has one pole, which is simple and lies at 1/epsilon.")
        .states("K(t) - P(t) = 1/J")
        .argued("No power of |s| is left, so (7) holds with the exponent 0.")
        .states("t*K(t) = 1")
        .argued(
            "So s/|s| times K(s) is 1/|s|, which is (8) with the exponent 1. If the pairing conjugates one of "
            "these two factors, zeta must be the conjugate of s/|s|.")
        .twin("1/P(t) = t/(1 + t/J)")
        .twin("t^2*K(t) = 1");
}

Claim thresholds() {
    return claim("example-1-thresholds", "Figure 2",
                 "Bounds on |s| over the contour, and its growth from N = 10^3 to 10^6")
        .needs("fejer-form")
        .step(at({2, 3, 4, 5, 6}, "for m=0..n: (-1)^m*p(m) > 0"))
        .argued(
            "The Taylor coefficients of delta alternate in sign for BDF2 and TR as well. So on |zeta| = lambda each "
            "|delta| is largest at -lambda, and below its value at -1 if that is finite.")
        .cross_check(
            once("no |s| at 32 other points of the contour is larger", Evidence::enclosed, largest_at_minus_lambda))
        .states(at({2, 3, 4, 5, 6},
                   each_order("sup |s| <= 4/dt for BDF2, and 160n/(9 pi^2 dt) for TTR, for N = 10, 100, ..., 10^6",
                              Evidence::enclosed, upper_bounds_hold)))
        .step("(1 - (-1)) + (1 - (-1))^2/2 = 4")
        .step(enclosed("160/(9*pi^2) < 2"))
        .step(once("1 - lambda <= |log eps|/(2N), for N = 10, 100, ..., 10^6", Evidence::enclosed, radius_is_near_1))
        .states(tr_is_at_least(1))
        .states(once("for T = 10 and N = 1000, these bounds round to the printed numbers", Evidence::enclosed,
                     bounds_are_as_printed))
        .states(grows_as_power("BDF2", 1))
        .states(grows_as_power("TTR4", 1))
        .states(grows_as_power("TR", 2))
        .twin(tr_is_at_least(3))
        .twin(grows_as_power("TR", 1))
        .twin(once("the number printed for TR is the supremum itself", Evidence::enclosed,
                   [] { return expect_digits("TR", size_of_s(Method::named("tr")), "1.1e4"); }));
}

/// The paper's own computation: in double, on its contour.
cq::Result run(const std::string& name, long pole) {
    std::vector<double> data;
    for (const Ball& value : pulse()) data.push_back(value.to_double());
    const auto symbol = [pole](cq::Complex s) { return 1.0 / s - 1.0 / static_cast<double>(pole); };
    return cq::solve(symbol, Method::named(name), {steps, end}, data, {.contour = cq::Contour::textbook});
}

std::vector<Ball> enclose(const std::vector<double>& values) {
    std::vector<Ball> balls;
    balls.reserve(values.size());
    for (const double value : values) balls.push_back(ball(Rational::from_double(value)));
    return balls;
}

/// The pulse has passed by t = 2, so what is left then is instability, or the contour's rounding of some 1e-7.
Finding dies_down(const std::vector<Ball>& error, const Rational& during_pulse) {
    return for_all(0, steps, [&](long n) {
        const Rational limit = n * end < 2 * steps ? during_pulse : Rational(1, 100'000);
        return expect_at_most("n = " + std::to_string(n), error.at(n), ball(limit));
    });
}

Check stays_accurate(const std::string& name, long pole) {
    const std::string words = fmt::format(
        "with 1/epsilon = {}, the error of {} on the paper's contour is below 0.15, and below 1e-5 from t = 2 on", pole,
        name);
    return once(words, Evidence::numeric, [=] { return dies_down(errors(enclose(run(name, pole).real)), {15, 100}); });
}

Finding agrees(const std::string& name, long pole, const std::vector<Ball>& exact) {
    const std::vector<Ball> computed = enclose(run(name, pole).real);
    return for_all(0, steps, [&](long n) {
        return expect_at_most(fmt::format("{}, n = {}", name, n), abs(computed.at(n) - exact.at(n)),
                              ball({1, 100'000}));
    });
}

Finding tr_fails() {
    const Method tr = Method::named("tr");
    return all_of(
        {expect_at_most("the pole", ball(near_pole), size_of_s(tr)),
         expect_at_most("on the contour", ball({1, 20}), errors(enclose(run("tr", near_pole).real)).at(steps)),
         expect_at_most("causal", ball(pow(Rational(10), 25)), errors(solution(tr, near_pole)).at(steps))});
}

Claim perturbed_symbol() {
    return claim("example-1", "Figure 3", "A pole at 5000 makes TR fail, but neither BDF2 nor TTR4")
        .needs("fejer-form")
        .states(stays_accurate("BDF2", near_pole))
        .states(stays_accurate("TTR4", near_pole))
        .states(once("with 1/epsilon = 5000, the contour of TR encloses the pole; at t = 10 its error is above 0.05, "
                     "and that of the causal solution above 1e25",
                     Evidence::numeric, tr_fails))
        .states(stays_accurate("BDF2", far_pole))
        .states(stays_accurate("TTR4", far_pole))
        .states(stays_accurate("TR", far_pole))
        .cross_check(once("with 1/epsilon = 5000, the doubles are within 1e-5 of the same sums in balls",
                          Evidence::numeric,
                          [] {
                              return all_of({agrees("TTR4", near_pole, solution(Method::ttr(4), near_pole)),
                                             agrees("TR", near_pole, tr_on_contour(near_pole))});
                          }))
        .twin(stays_accurate("TR", near_pole))
        .twin(stays_accurate("TTR4", 500));
}

/// The perturbation itself adds epsilon times the pulse's second derivative, which reaches 200.
Check ttr4_is_stable(long pole) {
    const std::string words = fmt::format(
        "with 1/epsilon = {}, the error of the causal solution by TTR4 is below 0.4, and below 1e-5 from t = 2 on",
        pole);
    return at({4}, each_order(words, Evidence::enclosed, [=](int J) {
                  return dies_down(errors(solution(Method::ttr(J), pole)), {4, 10});
              }));
}

Claim thresholds_are_bounds() {
    return erratum("erratum-thresholds", "Figure 2", "TTR4 is stable for 1/epsilon = 870, left of its threshold")
        .needs("fejer-form")
        .where("dt = 10/1000")
        .corrects(
            "After Figure 2, a method is said to be unstable when 1/epsilon is left of its threshold. For TTR the "
            "thresholds are only upper bounds on |s|: TTR4 is stable at 870, below its 9.0e2, as |s| stays under 838.")
        .step(at({4}, enclosed("870 < 160*n/(9*pi^2*dt)")))
        .refutes(at({4}, "delta(-1)/dt >= 870"))
        .step(at({4}, "for m=0..n: (-1)^m*p(m) > 0"))
        .states(at({4}, "delta(-1)/dt < 838"))
        .argued(
            "As the p_m alternate, |delta| is largest at -1. So s misses the pole on the whole closed disk, and "
            "the weights decay.")
        .states(ttr4_is_stable(870))
        .twin(at({4}, "delta(-1)/dt < 837"))
        .twin(ttr4_is_stable(800));
}

}  // namespace

Claims example_1() {
    return {constants(), thresholds(), perturbed_symbol(), thresholds_are_bounds()};
}

}  // namespace ttr::verify
