#include "python/bridge.hpp"
#include "ttr/cq/simd.hpp"

PYBIND11_MODULE(_core, module) {
    using namespace ttr::python;
    ttr::cq::instruction_set();  // A bad TTR_SIMD must not show as a failed claim.
    py::class_<Doubles>(module, "Doubles", py::buffer_protocol()).def_buffer([](Doubles& doubles) {
        return py::buffer_info(doubles.values.data(), std::ssize(doubles.values));
    });
    module.attr("version") = TTR_VERSION;
    add_commands(module);
    add_operators(module);
    add_runs(module);
    add_steppers(module);
}
