#pragma once

#include <optional>
#include <stdexcept>

namespace ttr {

/// Thrown instead of starting, or going on with, work that cannot finish.
class TooExpensive : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// While this lives, exact arithmetic on this thread throws TooExpensive once the thread has used the given
/// processor time. An inner limit never outlasts an outer one.
class TimeLimit {
public:
    explicit TimeLimit(double seconds);
    TimeLimit(const TimeLimit&) = delete;
    TimeLimit& operator=(const TimeLimit&) = delete;
    ~TimeLimit();

    /// Cheap enough to call for every product.
    static void poll();

private:
    std::optional<double> outer_deadline_;
};

/// Throws TooExpensive if a number of this size would be too large to compute with.
void require_affordable_bits(double bits);

}  // namespace ttr
