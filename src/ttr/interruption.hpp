#pragma once

#include <functional>

namespace ttr {

/// It is no std::exception, so that no handler of errors takes it for one.
struct Interrupted {};

/// While this lives, long work on this thread, and on those that `parallel_for` starts for it, asks `should_stop`
/// many times a second. That must be quick, and once it is true it must stay so.
class Interruption {
public:
    using Check = std::function<bool()>;

    /// Null for work that goes on in any case. The check must outlast this.
    explicit Interruption(const Check* should_stop);
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    [[nodiscard]] static const Check* current();
    /// Throws Interrupted if the work should stop.
    static void poll();

private:
    const Check* outer_;
};

}  // namespace ttr
