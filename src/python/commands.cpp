#include "cli/commands.hpp"

#include <atomic>
#include <chrono>
#include <future>
#include <memory>
#include <thread>

#include "python/bridge.hpp"
#include "ttr/formula/latex.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/interruption.hpp"
#include "ttr/number/thread.hpp"

namespace ttr::python {
namespace {

/// The commands that are still at work.
std::atomic<int> busy_commands = 0;

struct Job {
    Words words;
    cli::Host host;
    std::atomic<bool> is_abandoned = false;
    std::promise<int> exit_code{};

    void run() {
        const Interruption::Check should_stop = [this] { return is_abandoned.load(); };
        const Interruption interruption(&should_stop);
        try {
            exit_code.set_value(command_named(cli::all_commands(), words.at(0)).run(arguments_of(words, &host)));
        } catch (...) {
            exit_code.set_exception(std::current_exception());
        }
    }
};

/// One operation on huge numbers can take seconds. So the command has a thread of its own, which Ctrl-C leaves behind
/// to stop when it can.
py::tuple run_command(Words words, std::map<std::string, std::string> files) {
    const auto job = std::make_shared<Job>();
    job->words = std::move(words);
    job->host.files = std::move(files);
    std::future<int> exit_code = job->exit_code.get_future();
    std::thread worker([job] {
        job->run();
        release_thread_caches();
        --busy_commands;
    });
    ++busy_commands;
    worker.detach();
    try {
        interruptibly([&] {
            while (exit_code.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) Interruption::poll();
        });
    } catch (...) {
        job->is_abandoned = true;
        throw;
    }
    const int code = exit_code.get();
    return py::make_tuple(code, job->host.output);
}

}  // namespace

void add_commands(py::module_& module) {
    module.def("run_command", run_command);
    module.def("is_busy", [] { return busy_commands > 0; });
    module.def("latex_of", [](const std::string& statement) { return to_latex(formula::parse_statement(statement)); });
}

}  // namespace ttr::python
