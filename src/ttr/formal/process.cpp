#include "ttr/formal/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <sstream>
#include <system_error>
#include <thread>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "ttr/interruption.hpp"

namespace ttr::formal {
namespace {

namespace fs = std::filesystem;

constexpr const char* output_name = "stdout";
constexpr const char* errors_name = "stderr";
constexpr int not_started = 127;

bool redirect(int descriptor, const char* path, int flags) {
    const int opened = ::open(path, flags, 0666);
    return opened == descriptor || (opened >= 0 && ::dup2(opened, descriptor) >= 0 && ::close(opened) == 0);
}

/// The child of a process with threads may call nothing but the system.
[[noreturn]] void become(char* const* command, const char* directory, rlim_t seconds) {
#ifdef __linux__
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    rlimit time{};
    ::getrlimit(RLIMIT_CPU, &time);
    time = {std::min(time.rlim_cur, seconds), std::min(time.rlim_max, seconds + 1)};
    const rlimit no_core{};
    if (::setrlimit(RLIMIT_CPU, &time) == 0 && ::setrlimit(RLIMIT_CORE, &no_core) == 0 && ::chdir(directory) == 0 &&
        redirect(STDIN_FILENO, "/dev/null", O_RDONLY) && redirect(STDOUT_FILENO, output_name, O_WRONLY | O_TRUNC) &&
        redirect(STDERR_FILENO, errors_name, O_WRONLY | O_TRUNC)) {
        ::execv(command[0], command);
    }
    ::_exit(not_started);
}

std::string failure_of(pid_t child) {
    int status = 0;
    for (const int options = Interruption::current() == nullptr ? 0 : WNOHANG;;) {
        const pid_t ended = ::waitpid(child, &status, options);
        if (ended == child) break;
        if (ended < 0 && errno != EINTR) return "could not be waited for: " + std::generic_category().message(errno);
        try {
            Interruption::poll();
        } catch (const Interrupted&) {
            ::kill(child, SIGKILL);
            ::waitpid(child, &status, 0);
            throw;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    if (WIFEXITED(status)) {
        if (WEXITSTATUS(status) == 0) return "";
        return WEXITSTATUS(status) == not_started ? "could not be started" : "failed";
    }
    if (WTERMSIG(status) == SIGXCPU) return "ran out of processor time";
    return fmt::format("was ended by signal {}, perhaps for want of memory or by ulimit -t", WTERMSIG(status));
}

}  // namespace

fs::path find_program(const std::string& name) {
    const char* const path = std::getenv("PATH");
    std::istringstream directories(path == nullptr ? "" : path);
    for (std::string directory; std::getline(directories, directory, ':');) {
        const fs::path candidate = fs::path(directory) / name;
        std::error_code error;
        if (fs::is_regular_file(candidate, error) && ::access(candidate.c_str(), X_OK) == 0) {
            return fs::absolute(candidate);
        }
    }
    return {};
}

Ending run_program(const fs::path& program, std::vector<std::string> arguments, const Workplace& place, int seconds) {
    arguments.insert(arguments.begin(), program.string());
    std::vector<char*> command(arguments.size() + 1, nullptr);
    std::ranges::transform(arguments, command.begin(), [](std::string& word) { return word.data(); });
    place.write(output_name, "");
    place.write(errors_name, "");

    const pid_t child = ::fork();
    if (child < 0) return {"could not be started: " + std::generic_category().message(errno), "", ""};
    if (child == 0) become(command.data(), place.directory().c_str(), static_cast<rlim_t>(seconds));
    return {failure_of(child), place.read(output_name), place.read(errors_name)};
}

}  // namespace ttr::formal
