#pragma once

#include <functional>
#include <memory>

struct fftw_plan_s;

namespace ttr::cq {

using FftwPlan = std::shared_ptr<fftw_plan_s>;

/// Calls `make` with the flags to plan with, while no other thread is in FFTW's planner. That planner belongs to the
/// whole process, yet the plan is the same whatever a host program has done with it; see docs/library.md for the
/// limits.
FftwPlan keep_plan(const std::function<fftw_plan_s*(unsigned flags)>& make);

}  // namespace ttr::cq
