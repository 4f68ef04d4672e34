#include "ttr/number/work_limit.hpp"

#include <algorithm>
#include <chrono>
#include <ctime>

namespace ttr {
namespace {

using Clock = std::chrono::steady_clock;

thread_local std::optional<double> deadline;
thread_local Clock::time_point next_look;

/// Processor time, so that a busy machine does not change a verdict.
double thread_seconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

}  // namespace

TimeLimit::TimeLimit(double seconds) : outer_deadline_(deadline) {
    const double end = thread_seconds() + seconds;
    deadline = std::min(end, outer_deadline_.value_or(end));
    next_look = {};
}

TimeLimit::~TimeLimit() {
    deadline = outer_deadline_;
}

void TimeLimit::poll() {
    if (!deadline) return;
    // Processor time costs a system call, and the wall clock does not.
    const auto now = Clock::now();
    if (now < next_look) return;
    if (thread_seconds() >= *deadline) throw TooExpensive("the time limit was reached");
    next_look = now + std::chrono::milliseconds(5);
}

void require_affordable_bits(double bits) {
    constexpr double max_bits = 1 << 24;
    if (bits > max_bits) throw TooExpensive("a number would have more than five million digits");
}

}  // namespace ttr
