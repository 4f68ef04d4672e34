#include "ttr/tables/experiments.hpp"

#include <string>
#include <utility>

#include "ttr/certified/certified.hpp"
#include "ttr/formula/parser.hpp"

namespace ttr::experiments {
namespace {

namespace certified = certified;

// TR's weights in Example 1 reach 2^127, and its errors are wanted down to 2^-45.
constexpr long precision = 224;

Ball ball(const Rational& value) {
    return {value, precision};
}

certified::Problem problem(const std::string& symbol, const Method& method, long steps, long end) {
    return {formula::parse_expression(symbol, formula::Dialect::symbol), method, steps, Rational(end, steps)};
}

Ball pulse_at(const Rational& t, long sharpness, long bits) {
    const Rational offset = t - Rational(1, 2);
    return exp(Ball(-sharpness * offset * offset, bits));
}

/// Of the spacing of doubles at 1.
Ball log_eps() {
    return -52 * log(ball(2));
}

}  // namespace

namespace perturbation {

Ball radius(long step_count) {
    return exp(log_eps() / (2 * step_count + 1));
}

Ball size_of_s(const Method& method, long step_count, const Rational& turn) {
    const Ball lambda = radius(step_count);
    const std::array zeta{ComplexBall(-lambda * cos_pi(turn, precision), -lambda * sin_pi(turn, precision))};
    return abs(certified::delta_at(method, zeta).front()) * step_count / end;
}

Ball bdf2_bound(long step_count) {
    return ball({4 * step_count, end});
}

Ball ttr_bound(int order, long step_count) {
    const Ball pi = Ball::pi(precision);
    return 160 * (order + 1L) / (9 * pi * pi) * step_count / end;
}

Ball tr_bound(long step_count) {
    const Ball dt = ball({end, step_count});
    return 4 * end / (dt * dt * abs(log_eps()));
}

std::vector<Ball> pulse() {
    std::vector<Ball> values;
    for (long n = 0; n <= steps; ++n) values.push_back(pulse_at({n * end, steps}, paper_sharpness, precision));
    return values;
}

std::vector<Ball> derivative() {
    std::vector<Ball> values = pulse();
    for (long n = 0; n <= steps; ++n) values[n] = values[n] * ball({paper_sharpness * (steps - 2 * n * end), steps});
    return values;
}

std::vector<Ball> solution(const Method& method, long pole) {
    const std::vector<Ball> data = pulse();
    const certified::Problem inverse = problem("s/(1 - s/" + std::to_string(pole) + ")", method, steps, end);
    std::vector<Ball> values;
    for (const ComplexBall& value : certified::apply(inverse, {data.begin(), data.end()}, precision - 16)) {
        values.push_back(value.real());
    }
    return values;
}

/// With r = 2/dt, TR is the recurrence a u_n + b u_(n-1) = r (g_n - g_(n-1)), where a, b = 1 -+ r/pole. The causal
/// solution starts from rest. The transforms wrap around, and start from lambda^(N+1) times the values at t_N.
/// So the two differ by a multiple of (-b/a)^n, which the equation for n = 0 gives.
std::vector<Ball> tr_on_contour(long pole) {
    const Rational r(2 * steps, end);
    const Rational a = 1 - r / pole;
    const Rational b = 1 + r / pole;
    const Ball wrap = pow(radius(), steps + 1);
    std::vector<Ball> values = solution(Method::named("tr"), pole);
    Ball difference =
        -wrap * (ball(r) * pulse().back() + ball(b) * values.back()) / (ball(a) + wrap * ball(b * pow(-b / a, steps)));
    for (Ball& value : values) {
        value += difference;
        difference = difference * ball(-b / a);
    }
    return values;
}

std::vector<Ball> errors(std::vector<Ball> values) {
    const std::vector<Ball> exact = derivative();
    for (std::size_t n = 0; n < values.size(); ++n) values[n] = abs(values[n] - exact.at(n));
    return values;
}

}  // namespace perturbation

namespace convergence {

std::vector<Method> methods() {
    return {Method::named("bdf2"), Method::ttr(2), Method::ttr(3), Method::ttr(4), Method::named("tr")};
}

Ball value(const Method& method, long steps, long sharpness) {
    // At 2^14 steps the sum cancels 2^28, and an error of 2^-27 is measured to six digits.
    constexpr long bits = 88;
    const certified::Balls weights = certified::weights(problem("s^1.5", method, steps, 1), bits);
    Ball sum;
    for (long j = 0; j <= steps; ++j) sum += weights[j].real() * pulse_at({steps - j, steps}, sharpness, bits);
    return sum;
}

/// If g(1 - u) is the sum of a_j u^j, its derivative of order p at 1 is the sum of a_j/(j - p), over Gamma(-p).
/// For the sharpness c, g(1 - u) = exp(-c/4 + c u - c u^2), so that (j + 1) a_(j+1) = c (a_j - 2 a_(j-1)).
Ball fractional_derivative(long k, long sharpness) {
    // On |u| = 2, |g| < 2^(9c). By Cauchy's estimate, the terms left out sum to less than 2^(2 - precision).
    const long terms = 9 * sharpness + precision;
    // The recurrence widens the balls by less than exp(2c).
    const long bits = 3 * sharpness + precision;
    const Ball tail = ball(pow(Rational(2), 2 - precision));
    Ball sum = hull(-tail, tail);
    Ball a = pulse_at(1, sharpness, bits);
    Ball before;
    for (long j = 0; j < terms; ++j) {
        sum += 2 * a / (2 * (j - k) - 1);
        before = std::exchange(a, sharpness * (a - 2 * before) / (j + 1));
    }
    Ball gamma = sqrt(Ball::pi(precision));
    for (long j = 0; j <= k; ++j) gamma = -2 * gamma / (2 * j + 1);
    return sum / gamma;
}

}  // namespace convergence

}  // namespace ttr::experiments
