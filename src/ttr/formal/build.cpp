#include "ttr/formal/build.hpp"

#include <algorithm>
#include <condition_variable>
#include <cstddef>
#include <functional>
#include <mutex>
#include <utility>
#include <vector>

#include "ttr/machine.hpp"
#include "ttr/number/parallel.hpp"

namespace ttr::formal {
namespace {

class Builder {
public:
    Builder(const Coq& coq, const Sources& sources, const proof::RunSettings& settings)
        : coq_(coq), sources_(sources), settings_(settings) {}

    std::map<std::string, Compiled> run(const std::set<std::string>& targets) {
        for (const std::string& target : targets) add(target);
        // Those that many files wait for go first.
        std::map<std::string, int> dependents;
        for (const auto& [path, required] : required_) {
            for (const std::string& other : required) ++dependents[other];
        }
        std::ranges::stable_sort(waiting_, std::greater(), [&](const std::string& path) { return dependents[path]; });

        const double affordable = std::clamp<double>(available_memory() / bytes_per_process, 1, settings_.threads);
        parallel_for(required_.size(), static_cast<int>(affordable), [this](std::size_t) { compile_next(); });
        return std::move(results_);
    }

private:
    /// A file that is still being added is left out of what another requires. So in a circle nothing waits forever,
    /// and Coq reports the file that it lacks.
    void add(const std::string& path) {
        if (!seen_.insert(path).second) return;
        std::set<std::string> all;
        for (const std::string& other : required_by(path, sources_)) {
            add(other);
            if (!required_.contains(other)) continue;
            all.insert(other);
            all.insert(required_[other].begin(), required_[other].end());
        }
        required_[path] = std::move(all);
        waiting_.push_back(path);
    }

    [[nodiscard]] bool is_ready(const std::string& path) const {
        return std::ranges::all_of(required_.at(path), [&](const auto& other) { return results_.contains(other); });
    }

    void compile_next() {
        std::unique_lock lock(mutex_);
        auto next = waiting_.end();
        changed_.wait(lock, [&] {
            next = std::ranges::find_if(waiting_, std::bind_front(&Builder::is_ready, this));
            return next != waiting_.end();
        });
        const std::string path = *next;
        waiting_.erase(next);
        try {
            std::map<std::string, const Compiled*> required;
            for (const std::string& other : required_.at(path)) required[other] = &results_.at(other);
            if (settings_.progress) settings_.progress(results_.size(), required_.size(), "Coq: " + path);
            lock.unlock();
            finish(path, compile(path, required));
        } catch (...) {
            if (lock.owns_lock()) lock.unlock();
            finish(path, {"abandoned", "", "", ""});  // Other threads may be waiting for it.
            throw;
        }
    }

    [[nodiscard]] Compiled compile(const std::string& path,
                                   const std::map<std::string, const Compiled*>& required) const {
        for (const auto& [other, compiled] : required) {
            if (!compiled->failure.empty()) return *compiled;
        }
        return coq_.compile(path, sources_.at(path), required);
    }

    void finish(const std::string& path, Compiled result) {
        const std::scoped_lock lock(mutex_);
        results_[path] = std::move(result);
        changed_.notify_all();
    }

    const Coq& coq_;
    const Sources& sources_;
    const proof::RunSettings& settings_;
    std::set<std::string> seen_;
    /// Directly or through others.
    std::map<std::string, std::set<std::string>> required_;

    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<std::string> waiting_;
    std::map<std::string, Compiled> results_;
};

}  // namespace

std::map<std::string, Compiled> build(const Coq& coq, const Sources& sources, const std::set<std::string>& targets,
                                      const proof::RunSettings& settings) {
    return Builder(coq, sources, settings).run(targets);
}

}  // namespace ttr::formal
