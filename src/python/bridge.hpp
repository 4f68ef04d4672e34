#pragma once

#include <pybind11/complex.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "ttr/solution/problem.hpp"

/// The compiled half of the Python module. It takes the words of a command line and buffers of doubles, so it does not
/// depend on NumPy's version. The package in ttr/ turns keywords and arrays into those.
namespace ttr::python {

namespace py = pybind11;
using cq::Complex;
using Words = std::vector<std::string>;

/// Python sees it through the buffer protocol. A complex number takes two places.
struct Doubles {
    std::vector<double> values;
};

py::object to_python(std::vector<double> values);
py::object to_python(std::span<const double> values);
py::object to_python(std::span<const Complex> values);
/// From a contiguous buffer of doubles.
std::vector<double> doubles_in(const py::handle& buffer);
/// It must hold as many pairs as there is room.
void read_into(std::span<Complex> values, const py::handle& buffer);

/// Runs the work on this thread, without the GIL. An exception from a signal handler, as for Ctrl-C, ends it.
void interruptibly(const std::function<void()>& work);

/// A Python function from a buffer to one of complex values, for use without the GIL. The caller keeps it alive.
template <class Point>
std::function<void(std::span<const Point>, std::span<Complex>)> batch_of(py::handle function) {
    return [function](std::span<const Point> points, std::span<Complex> values) {
        const py::gil_scoped_acquire gil;
        read_into(values, function(to_python(points)));
    };
}

/// The first word names the command.
cli::Arguments arguments_of(const Words& words, cli::Host* host = nullptr);
/// The symbol of the words, unless `function` is not None.
solution::Problem problem_of(const cli::Arguments& arguments, py::handle function,
                             const std::optional<solution::Sampling>& sampling = std::nullopt);

/// With the keys real, imag, error_estimate, warnings and is_trustworthy.
py::dict to_python(cq::Result result);

void add_commands(py::module_& module);
void add_operators(py::module_& module);
void add_runs(py::module_& module);
void add_steppers(py::module_& module);

}  // namespace ttr::python
