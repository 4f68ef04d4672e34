#include <sstream>

#include "cli/cq_options.hpp"
#include "python/bridge.hpp"
#include "ttr/cq/stepper.hpp"

namespace ttr::python {
namespace {

py::dict find_modes(const Words& words, const py::object& symbol) {
    const cli::Arguments arguments = arguments_of(words);
    const solution::Problem problem = problem_of(arguments, symbol);
    cq::Modes modes;
    interruptibly([&] { modes = solution::modes(problem, read_tolerance_and_threads(arguments)); });
    py::dict parts = to_python(cq::Result{std::move(modes.head), {}, modes.error_estimate, std::move(modes.warnings)});
    parts["rates"] = to_python(modes.rates);
    parts["amplitudes"] = to_python(modes.amplitudes);
    parts["steps"] = modes.grid.steps;
    parts["end"] = modes.grid.end;
    return parts;
}

/// Scalars are vectors of one entry here. The package keeps two threads from using one stepper at once.
template <class Scalar>
struct StepperBinding {
    using Stepper = cq::Stepper<std::vector<Scalar>>;

    static Stepper plain(const Words& words, const py::object& symbol, bool corrects_start, std::size_t width) {
        const cli::Arguments arguments = arguments_of(words);
        const solution::Problem problem = problem_of(arguments, symbol);
        cq::Options options = read_runner_options(arguments);
        options.correct_start = corrects_start;
        std::optional<Stepper> stepper;
        interruptibly([&] {
            stepper.emplace(problem.values(), problem.method, problem.grid(), options, width);
            if (!problem.symbol) return;
            // A formula shows singularities that its values hide.
            for (const cq::Warning& warning : solution::weights(problem, {options}).result.warnings) {
                if (warning.cause == cq::Warning::Cause::singularity) throw InputError(warning.message);
            }
        });
        return *std::move(stepper);
    }

    static Stepper oblivious(const py::object& modes, bool corrects_start, std::size_t width) {
        cq::Modes own{.grid = {modes.attr("steps").cast<long>(), modes.attr("end").cast<double>()},
                      .head = modes.attr("head").cast<std::vector<double>>(),
                      .rates = modes.attr("rates").cast<std::vector<Complex>>(),
                      .amplitudes = modes.attr("amplitudes").cast<std::vector<Complex>>(),
                      .error_estimate = modes.attr("error_estimate").cast<double>()};
        return Stepper(std::move(own), {.correct_start = corrects_start}, width);
    }

    static py::object step(Stepper& stepper, const py::object& buffer) {
        const std::vector<double> parts = doubles_in(buffer);
        std::span<const Scalar> result;
        {
            // Not interruptible, since half a step would spoil the history.
            const py::gil_scoped_release released;
            result = stepper.step(
                {reinterpret_cast<const Scalar*>(parts.data()), parts.size() * sizeof(double) / sizeof(Scalar)});
        }
        return to_python(result);
    }

    static py::bytes saved(const Stepper& stepper) {
        std::ostringstream stream;
        stepper.save(stream);
        return std::move(stream).str();
    }

    static Stepper restored(std::string bytes) {
        std::istringstream stream(std::move(bytes));
        return Stepper::restore(stream);
    }

    static void add(py::module_& module, const char* name) {
        py::class_<Stepper>(module, name)
            .def_static("plain", plain)
            .def_static("oblivious", oblivious)
            .def_static("restore", restored)
            .def("save", saved)
            .def("weight", &Stepper::weight)
            .def("history", [](const Stepper& stepper) { return to_python(stepper.history()); })
            .def("step", step)
            .def("steps_taken", &Stepper::steps_taken)
            .def("width", &Stepper::width)
            .def("result", [](const Stepper& stepper) { return to_python(stepper.result()); });
    }
};

}  // namespace

void add_steppers(py::module_& module) {
    module.def("modes", find_modes);
    StepperBinding<double>::add(module, "RealStepper");
    StepperBinding<Complex>::add(module, "ComplexStepper");
}

}  // namespace ttr::python
