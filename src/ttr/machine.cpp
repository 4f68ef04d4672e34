#include "ttr/machine.hpp"

#include <fmt/format.h>
#include <pthread.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <limits>
#include <string>
#include <thread>
#include <utility>

#include "ttr/error.hpp"

namespace ttr {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// The number after the word `key` in a file, or at its start if the key is empty.
double number_in(const std::filesystem::path& path, std::string_view key = "") {
    std::ifstream file(path);
    for (std::string word; word != key && file >> word;) {
    }
    double value = 0;
    if (file >> value) return value;
    return unlimited;
}

/// A container or a batch job is limited by its control group and by each group above it.
double control_group_limit() {
    double limit = number_in("/sys/fs/cgroup/memory/memory.limit_in_bytes");
    std::ifstream groups("/proc/self/cgroup");
    for (std::string line; std::getline(groups, line);) {
        if (!line.starts_with("0::")) continue;
        std::filesystem::path group = "/sys/fs/cgroup";
        for (const auto& part : std::filesystem::path("." + line.substr(3))) {
            group /= part;
            limit = std::min(limit, number_in(group / "memory.max"));
        }
    }
    return limit;
}

double ulimit_of(int resource) {
    rlimit limit{};
    if (::getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return unlimited;
    return static_cast<double>(limit.rlim_cur);
}

/// These limits count what is mapped already, the libraries included.
double left_by_memory_ulimits() {
    double bytes = unlimited;
    for (const auto& [resource, key] : {std::pair(RLIMIT_AS, "VmSize:"), {RLIMIT_DATA, "VmData:"}}) {
        const double limit = ulimit_of(resource);
        if (limit == unlimited) continue;
        const double used = 1024 * number_in("/proc/self/status", key);
        bytes = std::min(bytes, std::max(0.0, limit - (used == unlimited ? 0 : used)));
    }
    return bytes;
}

std::string size_text(double bytes) {
    const double mebibytes = bytes / (1 << 20);
    return mebibytes < 1024 ? fmt::format("{:.0f} MiB", mebibytes) : fmt::format("{:.2f} GiB", mebibytes / 1024);
}

std::string time_text(double seconds) {
    if (seconds > 5400) return fmt::format("{:.1f} hours", seconds / 3600);
    return seconds < 120 ? fmt::format("{:.1f} s", seconds) : fmt::format("{:.0f} minutes", seconds / 60);
}

}  // namespace

int available_cores() {
#ifdef __linux__
    cpu_set_t allowed;
    if (::sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

double available_memory() {
    const double installed =
        static_cast<double>(::sysconf(_SC_PHYS_PAGES)) * static_cast<double>(::sysconf(_SC_PAGESIZE));
    return std::min({installed, 1024 * number_in("/proc/meminfo", "MemAvailable:"), control_group_limit(),
                     left_by_memory_ulimits()});
}

void require_memory(double bytes, std::string_view mend) {
    // Reading the limits takes longer than a small run.
    if (bytes < (1 << 20) && !has_memory_ulimit()) return;
    const double available = available_memory();
    if (bytes <= available) return;
    throw InputError(fmt::format("this needs about {} of memory, but {} are available. {}", size_text(bytes),
                                 size_text(available), mend));
}

bool has_memory_ulimit() {
    return std::min(ulimit_of(RLIMIT_AS), ulimit_of(RLIMIT_DATA)) < unlimited;
}

int affordable_threads(int wanted) {
    if (wanted <= 1 || !has_memory_ulimit()) return wanted;
    constexpr double share_for_stacks = 1.0 / 8;
    pthread_attr_t defaults;
    std::size_t stack = 1;
    ::pthread_attr_init(&defaults);
    ::pthread_attr_getstacksize(&defaults, &stack);
    ::pthread_attr_destroy(&defaults);
    const double stacks = std::floor(share_for_stacks * left_by_memory_ulimits() / static_cast<double>(stack));
    return static_cast<int>(std::min<double>(wanted, 1 + stacks));
}

double used_seconds() {
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

double available_seconds() {
    return std::max(0.0, ulimit_of(RLIMIT_CPU) - used_seconds());
}

void require_time(double seconds, std::string_view mend, double limit) {
    const double available = available_seconds();
    if (seconds <= std::min(available, limit)) return;
    throw InputError(fmt::format("this needs about {} of processor time, but {} {}. {}", time_text(seconds),
                                 available < limit ? "ulimit -t leaves" : "the limit is",
                                 time_text(std::min(available, limit)), mend));
}

}  // namespace ttr
