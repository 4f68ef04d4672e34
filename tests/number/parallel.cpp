#include "ttr/number/parallel.hpp"

#include <doctest/doctest.h>
#include <sched.h>

#include <latch>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

using ttr::parallel_for;

TEST_CASE("parallel_for visits each index once, for any number of threads") {
    for (const std::size_t count : {0, 1, 2, 1000}) {
        for (const int threads : {1, 2, 7}) {
            std::vector<int> visits(count);
            parallel_for(count, threads, [&](std::size_t index) { ++visits.at(index); });
            CHECK(visits == std::vector<int>(count, 1));
        }
    }
}

TEST_CASE("with one thread the work stays on the caller's and stops at an exception") {
    std::vector<std::thread::id> seen;
    const auto body = [&](std::size_t index) {
        seen.push_back(std::this_thread::get_id());
        if (index == 2) throw std::runtime_error("stop");
    };
    CHECK_THROWS_WITH(parallel_for(10, 1, body), "stop");
    CHECK(seen == std::vector(3, std::this_thread::get_id()));
}

#ifdef __GLIBC__
TEST_CASE("each thread may work on the caller's processors, and the caller keeps them") {
    const auto processors = [] {
        cpu_set_t set{};
        sched_getaffinity(0, sizeof set, &set);
        return set;
    };
    const cpu_set_t before = processors();
    std::vector<cpu_set_t> seen(3);
    std::latch all_running(3);
    parallel_for(3, 3, [&](std::size_t index) {
        all_running.arrive_and_wait();
        seen[index] = processors();
    });
    seen.push_back(processors());
    for (const cpu_set_t& set : seen) CHECK(CPU_EQUAL(&set, &before));
}
#endif

TEST_CASE("of several exceptions, that of the lowest index is rethrown") {
    for (int attempt = 0; attempt < 20; ++attempt) {
        std::latch all_running(4);
        const auto body = [&](std::size_t index) {
            all_running.arrive_and_wait();
            if (index > 0) throw std::runtime_error(std::to_string(index));
        };
        CHECK_THROWS_WITH(parallel_for(4, 4, body), "1");
    }
}
