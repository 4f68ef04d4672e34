#include "ttr/audit/foreign.hpp"

#include <doctest/doctest.h>

#include <limits>

#include "ttr/error.hpp"
#include "ttr/formula/parser.hpp"

namespace ttr::audit::foreign {

TEST_CASE("an array is audited without a file, a text or a tolerance") {
    const solution::Problem problem{formula::parse_expression("1/s", formula::Dialect::symbol), Method::named("tr"), 4,
                                    1};
    io::DataFile array;
    array.name = "the array";
    array.real = {0.125, 0.25, 0.25, 0.25, 0.25};
    CHECK(audit_weights(array, problem).passed);
    CHECK(audit_weights(array, problem).result_error == 0);

    io::DataFile integral = array;
    integral.real = {1.0 / 64, 1.0 / 16, 1.0 / 8, 3.0 / 16, 1.0 / 4};
    CHECK(audit_convolution(integral, problem, {.formula = nullptr, .file = &array}).passed);

    array.real[3] = 0;
    const Report report = audit_weights(array, problem);
    CHECK_FALSE(report.passed);
    CHECK(report.worst_name == "w_3");

    CHECK_THROWS_AS(audit_weights(array, problem, 0), InputError);
    CHECK_THROWS_AS(audit_convolution(array, problem, {}), InputError);
    array.real[3] = std::numeric_limits<double>::quiet_NaN();
    CHECK_THROWS_AS(audit_weights(array, problem), InputError);
}

}  // namespace ttr::audit::foreign
