#include "ttr/machine.hpp"

#include <fmt/format.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <limits>
#include <string>
#include <thread>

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
    double bytes = std::min({installed, 1024 * number_in("/proc/meminfo", "MemAvailable:"), control_group_limit()});
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
        rlimit limit{};
        if (::getrlimit(resource, &limit) == 0) bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
    }
    return bytes;
}

void require_memory(double bytes, std::string_view mend) {
    constexpr double gibibyte = 1024.0 * 1024 * 1024;
    const double available = available_memory();
    if (bytes <= available) return;
    throw InputError(fmt::format("this needs about {:.2f} GiB of memory, but {:.2f} GiB are available. {}",
                                 bytes / gibibyte, available / gibibyte, mend));
}

}  // namespace ttr
