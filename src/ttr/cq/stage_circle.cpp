#include "ttr/cq/stage_circle.hpp"

#include <algorithm>
#include <cmath>
#include <list>
#include <mutex>
#include <tuple>
#include <utility>

namespace ttr::cq {
namespace {

using Complex = std::complex<double>;

/// Each block starts afresh, so that its values do not depend on who computed the others.
Decomposition follow_eigenvalues(const StageMatrix& matrix, const Circle& circle, long first) {
    const long count = std::min(block_size, circle.size - first);
    const double radius = std::exp(-circle.decay);
    const double gap = -std::expm1(-circle.decay);
    Decomposition found;
    found.eigenvalues.reserve(count * matrix.stages());
    found.last_rows.reserve(count * matrix.stages());
    // At the last three points, the latest first.
    std::array<PerStage, 3> z{};
    for (long n = 0; n < count; ++n) {
        const Complex half = half_turn((first + n) * circle.parts + circle.offset, circle.size * circle.parts);
        const Complex d{gap + 2 * radius * half.imag() * half.imag(), -2 * radius * half.imag() * half.real()};
        PerStage guesses = z[0];
        for (int k = 0; n >= 3 && k < matrix.stages(); ++k) guesses[k] = 3.0 * (z[0][k] - z[1][k]) + z[2][k];
        z = {n == 0 ? matrix.eigenvalues(d) : matrix.eigenvalues(d, guesses), z[0], z[1]};
        for (int k = 0; k < matrix.stages(); ++k) {
            found.eigenvalues.push_back(z[0][k]);
            found.last_rows.push_back(matrix.last_row(z[0], k));
        }
    }
    return found;
}

class RecentBlocks {
public:
    using Key = std::tuple<const StageMatrix*, double, long, long, long, long>;
    using Value = std::shared_ptr<const Decomposition>;

    /// Null if it is not there.
    Value find(const Key& key) {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find(blocks_, key, &std::pair<Key, Value>::first);
        if (found == blocks_.end()) return nullptr;
        blocks_.splice(blocks_.begin(), blocks_, found);
        return found->second;
    }

    void keep(const Key& key, const Value& value) {
        const std::scoped_lock lock(mutex_);
        blocks_.emplace_front(key, value);
        if (blocks_.size() > capacity) blocks_.pop_back();
    }

private:
    static constexpr std::size_t capacity = 64;

    std::mutex mutex_;
    std::list<std::pair<Key, Value>> blocks_;
};

}  // namespace

std::shared_ptr<const Decomposition> decompose(const StageMatrix& matrix, const Circle& circle, long first) {
    // A longer circle would push out its own blocks before they were asked for again.
    constexpr long longest_kept = 16 * block_size;
    static RecentBlocks recent;
    const RecentBlocks::Key key{&matrix, circle.decay, circle.size, circle.offset, circle.parts, first};
    if (auto known = recent.find(key)) return known;
    auto found = std::make_shared<const Decomposition>(follow_eigenvalues(matrix, circle, first));
    if (circle.size <= longest_kept) recent.keep(key, found);
    return found;
}

}  // namespace ttr::cq
