#pragma once

#include <string_view>

namespace ttr {

/// The cores that this process may run on; at least 1.
int available_cores();

/// The bytes that this process can still use, within the limits of the machine, its container and `ulimit`.
double available_memory();

/// Throws InputError, ending in the sentence `mend`, if `bytes` are not available.
void require_memory(double bytes, std::string_view mend);

/// Whether `ulimit -v` or `ulimit -d` is set.
bool has_memory_ulimit();

/// At most `wanted`, and so few that their stacks take little of what such a ulimit leaves.
int affordable_threads(int wanted);

/// No command starts on work that is expected to take more processor time.
inline constexpr double max_command_seconds = 3600;

/// The processor time that all threads of this process have used.
double used_seconds();

/// The processor time that `ulimit -t` leaves, which is infinite without it.
double available_seconds();

/// Throws InputError, ending in the sentence `mend`, if `seconds` of processor time pass `limit` or are not available.
void require_time(double seconds, std::string_view mend, double limit = max_command_seconds);

}  // namespace ttr
