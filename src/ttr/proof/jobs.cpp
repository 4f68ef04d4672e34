#include "ttr/proof/jobs.hpp"

#include <mutex>
#include <new>

#include "ttr/number/parallel.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::proof {

std::vector<int> orders_between(int first, int last) {
    std::vector<int> orders;
    for (int order = first; order <= last; ++order) orders.push_back(order);
    return orders;
}

void run_jobs(const std::vector<Job>& jobs, const RunSettings& settings) {
    std::mutex mutex;
    std::size_t done = 0;
    parallel_for(jobs.size(), settings.threads, [&](std::size_t index) {
        if (settings.progress) {
            const std::scoped_lock lock(mutex);
            settings.progress(done, jobs.size(), jobs[index].activity);
        }
        jobs[index].run();
        const std::scoped_lock lock(mutex);
        ++done;
    });
}

Proof attempt_proof(const formula::Statement& statement) {
    constexpr double seconds = 120;
    try {
        const TimeLimit limit(seconds);
        return prove(statement, lowest_order);
    } catch (const std::bad_alloc&) {
        throw;  // It says nothing about the claim.
    } catch (const std::exception& error) {
        Proof nothing;
        nothing.gap = {lowest_order, std::string("error: ") + error.what()};
        return nothing;
    }
}

}  // namespace ttr::proof
