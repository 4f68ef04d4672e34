#include "python/bridge.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <thread>

#include "cli/commands.hpp"
#include "cli/cq_options.hpp"
#include "ttr/interruption.hpp"

namespace ttr::python {
namespace {

std::span<const double> view_of(const py::buffer_info& info) {
    if (info.format != py::format_descriptor<double>::format() || info.ndim != 1 ||
        (info.size > 1 && info.strides[0] != sizeof(double))) {
        throw py::type_error("expected a contiguous buffer of doubles");
    }
    return {static_cast<const double*>(info.ptr), static_cast<std::size_t>(info.size)};
}

}  // namespace

py::object to_python(std::vector<double> values) {
    values.reserve(1);  // A buffer needs an address.
    return py::cast(Doubles{std::move(values)});
}

py::object to_python(std::span<const double> values) {
    return to_python(std::vector(values.begin(), values.end()));
}

py::object to_python(std::span<const Complex> values) {
    const auto* parts = reinterpret_cast<const double*>(values.data());
    return to_python(std::vector(parts, parts + 2 * values.size()));
}

std::vector<double> doubles_in(const py::handle& buffer) {
    const py::buffer_info info = buffer.cast<py::buffer>().request();
    const std::span<const double> values = view_of(info);
    return {values.begin(), values.end()};
}

void read_into(std::span<Complex> values, const py::handle& buffer) {
    const py::buffer_info info = buffer.cast<py::buffer>().request();
    const std::span<const double> parts = view_of(info);
    if (parts.size() != 2 * values.size()) throw py::value_error("the buffer has the wrong length");
    std::ranges::copy(parts, reinterpret_cast<double*>(values.data()));
}

void interruptibly(const std::function<void()>& work) {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds pause(50);
    std::atomic<bool> has_stopped = false;
    std::optional<py::error_already_set> reason;
    Clock::time_point next_look = Clock::now() + pause;
    const Interruption::Check should_stop = [&, caller = std::this_thread::get_id()] {
        if (has_stopped || std::this_thread::get_id() != caller || Clock::now() < next_look) return has_stopped.load();
        const py::gil_scoped_acquire gil;
        if (PyErr_CheckSignals() != 0) reason.emplace();
        next_look = Clock::now() + pause;
        return has_stopped = reason.has_value();
    };
    try {
        const py::gil_scoped_release released;
        const Interruption interruption(&should_stop);
        work();
    } catch (...) {
        if (!reason) throw;
    }
    if (!reason) return;
    reason->restore();
    throw py::error_already_set();
}

cli::Arguments arguments_of(const Words& words, cli::Host* host) {
    // Never destroyed, since a thread that was left behind may outlive the statics.
    static const auto* const commands = new std::vector(cli::all_commands());
    return parse(command_named(*commands, words.at(0)), {words.begin() + 1, words.end()}, host);
}

solution::Problem problem_of(const cli::Arguments& arguments, py::handle function,
                             const std::optional<solution::Sampling>& sampling) {
    solution::Problem problem = read_problem(arguments, sampling);
    if (function.is_none()) return problem;
    problem.symbol = nullptr;
    problem.function = cq::Symbol(batch_of<Complex>(function));
    return problem;
}

py::dict to_python(cq::Result result) {
    py::dict parts;
    parts["is_trustworthy"] = result.is_trustworthy();
    parts["real"] = to_python(std::move(result.real));
    parts["imag"] = to_python(std::move(result.imag));
    parts["error_estimate"] = result.error_estimate;
    Words warnings(result.warnings.size());
    std::ranges::transform(result.warnings, warnings.begin(), &cq::Warning::message);
    parts["warnings"] = warnings;
    return parts;
}

}  // namespace ttr::python
