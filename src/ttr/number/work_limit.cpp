#include "ttr/number/work_limit.hpp"

#include <algorithm>
#include <ctime>

#include "ttr/interruption.hpp"

namespace ttr {
namespace {

/// Processor time, so that a busy machine does not change a verdict.
constexpr clockid_t thread_clock = CLOCK_THREAD_CPUTIME_ID;
#ifdef CLOCK_MONOTONIC_COARSE
/// Good to some milliseconds, and several times quicker to read than the fine one.
constexpr clockid_t wall_clock = CLOCK_MONOTONIC_COARSE;
#else
constexpr clockid_t wall_clock = CLOCK_MONOTONIC;
#endif

thread_local std::optional<double> deadline;
thread_local double next_look = 0;

double seconds_on(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

}  // namespace

TimeLimit::TimeLimit(double seconds) : outer_deadline_(deadline) {
    const double end = seconds_on(thread_clock) + seconds;
    deadline = std::min(end, outer_deadline_.value_or(end));
    next_look = 0;
}

TimeLimit::~TimeLimit() {
    deadline = outer_deadline_;
}

void TimeLimit::poll() {
    Interruption::poll();
    if (!deadline) return;
    // Processor time costs a system call, and the wall clock does not.
    const double now = seconds_on(wall_clock);
    if (now < next_look) return;
    if (seconds_on(thread_clock) >= *deadline) throw TooExpensive("the time limit was reached");
    constexpr double pause = 0.005;
    next_look = now + pause;
}

void require_affordable_bits(double bits) {
    constexpr double max_bits = 1 << 24;
    if (bits > max_bits) throw TooExpensive("a number would have more than five million digits");
}

}  // namespace ttr
