#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ttr/proof/prover/prover.hpp"
#include "ttr/proof/runner.hpp"

/// What the runner and mutation share.
namespace ttr::proof {

inline constexpr int lowest_order = 2;
/// What is meant to be wrong is tried up to this order.
inline constexpr int last_order_of_twins = 8;

std::vector<int> orders_between(int first, int last);

/// What one thread does at a stretch.
struct Job {
    std::string activity;
    std::function<void()> run;
};

/// Starts the jobs in their order, on the threads of the settings, and reports the progress.
void run_jobs(const std::vector<Job>& jobs, const RunSettings& settings);

/// The prover's answer for every J, within a time that no claim comes near. An exception becomes a gap.
Proof attempt_proof(const formula::Statement& statement);

}  // namespace ttr::proof
