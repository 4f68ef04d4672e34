#include "ttr/cq/planner.hpp"

#include <dlfcn.h>
#include <fftw3.h>

#include <mutex>
#include <new>

// FFTW exports this for its own fftw_make_planner_thread_safe, but leaves it out of fftw3.h. That function would not do
// in its place: it does nothing in FFTW's OpenMP library, and its lock cannot be held while the threads are set.
extern "C" void fftw_set_planner_hooks(void (*before)(), void (*after)());

namespace ttr::cq {
namespace {

/// FFTW_ESTIMATE leaves the arrays untouched, and picks the same algorithm on every run unless it finds wisdom. Wisdom
/// serves only plans that agree in FFTW_CONSERVE_MEMORY, so that rare flag keeps a host's wisdom and ours apart.
constexpr unsigned flags = FFTW_ESTIMATE | FFTW_CONSERVE_MEMORY;

/// Never destroyed, since a host may destroy its plans as it exits.
std::recursive_mutex& planner_mutex() {
    static auto* const mutex = new std::recursive_mutex;
    return *mutex;
}

void enter_planner() {
    planner_mutex().lock();
}

void leave_planner() {
    planner_mutex().unlock();
}

/// FFTW keeps the hooks for good, so a plug-in that holds them must not be unloaded.
void stay_loaded() {
    Dl_info object{};
    if (dladdr(reinterpret_cast<void*>(enter_planner), &object) == 0) return;
    dlopen(object.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

/// A function of FFTW's threads library, or null if the host has not loaded one.
template <class Function>
Function* of_host(const char* name) {
    return reinterpret_cast<Function*>(dlsym(RTLD_DEFAULT, name));
}

/// Puts every planning in the process, a host's too, under planner_mutex().
class Planner {
public:
    Planner() {
        // Only the first call of it sets hooks, so after this one a host's call leaves ours in place.
        if (auto* const make_thread_safe = of_host<void()>("fftw_make_planner_thread_safe")) make_thread_safe();
        stay_loaded();
        fftw_set_planner_hooks(enter_planner, leave_planner);
    }

    /// A plan for several threads would round differently.
    fftw_plan plan_for_one_thread(const std::function<fftw_plan(unsigned)>& make) const {
        const std::scoped_lock lock(planner_mutex());
        const int hosts_threads = threads_ != nullptr && set_threads_ != nullptr ? threads_() : 1;
        if (hosts_threads > 1) set_threads_(1);
        fftw_plan plan = make(flags);
        if (hosts_threads > 1) set_threads_(hosts_threads);
        return plan;
    }

private:
    int (*threads_)() = of_host<int()>("fftw_planner_nthreads");
    void (*set_threads_)(int) = of_host<void(int)>("fftw_plan_with_nthreads");
};

const Planner& planner() {
    static const Planner instance;
    return instance;
}

/// By our first plan, a thread of the host could be inside the planner already.
[[maybe_unused]] const Planner& made_on_loading = planner();

}  // namespace

FftwPlan keep_plan(const std::function<fftw_plan(unsigned)>& make) {
    fftw_plan plan = planner().plan_for_one_thread(make);
    if (plan == nullptr) throw std::bad_alloc();
    return {plan, fftw_destroy_plan};
}

}  // namespace ttr::cq
