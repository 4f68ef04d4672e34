#include "cli/cq_options.hpp"
#include "python/bridge.hpp"
#include "ttr/cq/operator.hpp"

namespace ttr::python {
namespace {

cq::FrequencyProblems frequency_problems(const Words& words, const py::object& real, const py::object& imag,
                                         std::size_t width, const py::dict& wishes) {
    const solution::Problem problem = problem_of(arguments_of(words), py::none());
    const std::vector<double> real_parts = doubles_in(real);
    const std::vector<double> imaginary_parts = doubles_in(imag);
    const cq::OperatorOptions options{.tolerance = wishes["tolerance"].cast<double>(),
                                      .call_precision = wishes["call_precision"].cast<double>(),
                                      .max_calls = wishes["max_calls"].cast<std::optional<std::size_t>>(),
                                      .has_real_kernel = wishes["has_real_kernel"].cast<bool>(),
                                      .correct_start = wishes["correct_start"].cast<bool>()};
    std::optional<cq::FrequencyProblems> problems;
    interruptibly([&] {
        problems.emplace(problem.method, problem.grid(), cq::Vectors{real_parts, width, imaginary_parts}, options);
    });
    return *std::move(problems);
}

py::dict assembled(const cq::FrequencyProblems& problems, const py::list& buffers) {
    std::vector<std::vector<Complex>> answers;
    for (const py::handle buffer : buffers) read_into(answers.emplace_back(py::len(buffer) / 2), buffer);
    cq::OperatorResult result;
    interruptibly([&] { result = problems.assemble(answers); });
    return to_python(std::move(result));
}

}  // namespace

void add_operators(py::module_& module) {
    py::class_<cq::FrequencyProblems>(module, "FrequencyProblems")
        .def(py::init(&frequency_problems))
        .def("__len__", &cq::FrequencyProblems::size)
        .def("frequency", &cq::FrequencyProblems::frequency)
        .def("data", [](const cq::FrequencyProblems& problems, std::size_t k) { return to_python(problems.data(k)); })
        .def("assemble", assembled);
}

}  // namespace ttr::python
