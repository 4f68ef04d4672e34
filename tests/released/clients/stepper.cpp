#include <ttr/cq/stepper.hpp>

#include "client.hpp"

namespace cq = ttr::cq;

/// With BDF1, every weight of 1/s is the step.
void client::use_stepper() {
    const auto integral = [](cq::Complex s) { return 1.0 / s; };
    const ttr::Method euler = ttr::Method::named("bdf1");

    cq::Stepper deduced(integral, euler, cq::Grid{2, 1});
    static_assert(std::same_as<decltype(deduced), cq::Stepper<>> && std::same_as<cq::Stepper<>, cq::Stepper<double>>);
    require(near(deduced.step(0), 0) && near(deduced.step(2), 1), "Stepper::step");
    cq::Stepper<double> moved(std::move(deduced));
    require(near(moved.weight(), 0.5) && near(moved.history(), 1), "Stepper::weight and history");
    require(near(moved.step(4), 3), "a Stepper that was moved");
    require(throws<ttr::InputError>([&] { moved.step(0); }), "a step too many");
    const cq::Result result = moved.result();
    require(result.is_trustworthy() && near(result[2], 3), "Stepper::result");

    cq::Stepper<cq::Complex> complex(integral, euler, {2, 1});
    complex = cq::Stepper<cq::Complex>(integral, euler, {2, 4}, {.tolerance = 1e-10});
    require(near(complex.step({0, 1}), {0, 2}) && near(complex.weight(), 2) && near(complex.history(), {0, 2}) &&
                near(complex.result()[0], {0, 2}),
            "a complex Stepper");
}
