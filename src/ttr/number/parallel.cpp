#include "ttr/number/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "ttr/machine.hpp"
#include "ttr/number/thread.hpp"

namespace ttr {

void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& body) {
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::size_t failed_index = count;
    std::exception_ptr failure;

    const auto work = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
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
    std::vector<std::thread> workers;
    workers.reserve(wanted);
    while (workers.size() + 1 < wanted) {
        try {
            workers.emplace_back([&work] {
                work();
                release_thread_caches();
            });
        } catch (const std::exception&) {
            break;  // The system gives no more threads, and those that run can do all the work.
        }
    }
    work();
    for (std::thread& worker : workers) worker.join();
    if (failure) std::rethrow_exception(failure);
}

}  // namespace ttr
