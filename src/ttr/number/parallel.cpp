#include "ttr/number/parallel.hpp"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <utility>
#include <vector>

#include "ttr/interruption.hpp"
#include "ttr/machine.hpp"
#include "ttr/number/thread.hpp"

namespace ttr {
namespace {

/// Threads that all do the same work, and are joined at the end. Linux often queues a new thread behind its parent
/// for milliseconds while another processor is idle, so each starts on another one, and is then free to move.
class Workers {
public:
    /// If the system gives fewer threads, those that run can do all the work.
    Workers(std::size_t count, std::function<void()> work) : work_(std::move(work)) {
        threads_.reserve(count);
        while (threads_.size() < count && (start_elsewhere() || start(nullptr, run))) {
        }
    }
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;
    ~Workers() {
        for (const pthread_t thread : threads_) pthread_join(thread, nullptr);
    }

private:
    static void* run(void* self) {
        static_cast<const Workers*>(self)->work_();
        release_thread_caches();
        return nullptr;
    }

    bool start(const pthread_attr_t* attributes, void* (*routine)(void*)) {
        pthread_t thread{};
        if (pthread_create(&thread, attributes, routine, this) != 0) return false;
        threads_.push_back(thread);
        return true;
    }

#ifdef __GLIBC__
    static void* run_anywhere(void* self) {
        sched_setaffinity(0, sizeof(cpu_set_t), &static_cast<const Workers*>(self)->allowed_);
        return run(self);
    }

    bool start_elsewhere() {
        if (threads_.empty() && sched_getaffinity(0, sizeof allowed_, &allowed_) != 0) CPU_ZERO(&allowed_);
        cpu_set_t others = allowed_;
        if (const int own = sched_getcpu(); own >= 0) CPU_CLR(own, &others);
        pthread_attr_t attributes;
        if (CPU_COUNT(&others) == 0 || pthread_attr_init(&attributes) != 0) return false;
        const bool has_started =
            pthread_attr_setaffinity_np(&attributes, sizeof others, &others) == 0 && start(&attributes, run_anywhere);
        pthread_attr_destroy(&attributes);
        return has_started;
    }

    cpu_set_t allowed_{};
#else
    static bool start_elsewhere() {
        return false;
    }
#endif
    std::function<void()> work_;
    std::vector<pthread_t> threads_;
};

}  // namespace

void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& body) {
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::size_t failed_index = count;
    std::exception_ptr failure;

    const auto work = [&, check = Interruption::current()] {
        const Interruption inherited(check);
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                Interruption::poll();
                body(index);
            } catch (...) {
                next = count;
                const std::scoped_lock lock(mutex);
                if (index < failed_index) {
                    failed_index = index;
                    failure = std::current_exception();
                }
            }
        }
    };

    const std::size_t wanted = std::min(count, static_cast<std::size_t>(std::max(affordable_threads(threads), 1)));
    if (wanted > 1) {
        const Workers workers(wanted - 1, std::ref(work));
        work();
    } else {
        work();
    }
    if (failure) std::rethrow_exception(failure);
}

}  // namespace ttr
