#include "cli/exhaustion.hpp"

#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <string_view>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "cli/command.hpp"
#include "ttr/machine.hpp"
#include "ttr/number/out_of_memory.hpp"

namespace ttr::cli {
namespace {

/// Safe in a signal handler, and on several threads at once.
[[noreturn]] void exit_saying(std::string_view message) {
    static std::atomic_flag is_exiting;
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, nullptr);
    while (is_exiting.test_and_set()) ::pause();
    [[maybe_unused]] const auto written = ::write(STDERR_FILENO, message.data(), message.size());
    std::_Exit(exit_bad_input);
}

/// FFTW aborts when malloc fails, and has no hook for that. Any other abort goes on.
void on_abort(int /*signal*/) {
    if (errno == ENOMEM) exit_out_of_memory();
}

void on_time_up(int /*signal*/) {
    exit_saying("ttr: out of processor time. Ask for a smaller problem, or raise ulimit -t.\n");
}

/// At the limit itself the system kills the process without a warning.
void set_alarm_before_time_limit() {
    constexpr double margin = 0.2;
    constexpr double farthest = 1e8;
    const double seconds = std::max(available_seconds() - margin, 0.01);
    if (seconds > farthest) return;
    itimerval timer{};
    timer.it_value.tv_sec = static_cast<time_t>(seconds);
    timer.it_value.tv_usec = static_cast<suseconds_t>(1e6 * (seconds - static_cast<double>(timer.it_value.tv_sec)));
    std::signal(SIGPROF, on_time_up);
    ::setitimer(ITIMER_PROF, &timer, nullptr);
}

/// A stack that cannot grow because the heap has taken all the addresses is a segmentation fault.
[[gnu::noinline]] void reserve_stack() {
    std::array<volatile char, 1 << 20> room;
    room.front() = 0;
}

}  // namespace

void exit_out_of_memory() {
    exit_saying("ttr: out of memory. Ask for a smaller problem, or for fewer digits or threads.\n");
}

void exit_cleanly_on_exhaustion() {
    on_arithmetic_out_of_memory(exit_out_of_memory);
    std::signal(SIGABRT, on_abort);
    set_alarm_before_time_limit();
    if (!has_memory_ulimit()) return;
    require_memory(4 << 20, "Raise ulimit -v or -d.");
    reserve_stack();
#ifdef __GLIBC__
    ::mallopt(M_ARENA_MAX, 1);  // Each further arena reserves 64 MiB of addresses.
#endif
}

}  // namespace ttr::cli
