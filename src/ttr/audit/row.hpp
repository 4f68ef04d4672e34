#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ttr::audit {

enum class Stage : std::uint8_t { coefficients, delta, symbol, weights, apply, solve };

std::string_view name_of(Stage stage);

/// The first three stages count ulps. The others give the error relative to the scale of the runner's tolerance.
constexpr bool counts_ulps(Stage stage) {
    return stage < Stage::weights;
}

/// The errors of one stage on some inputs. An error is infinite where a value is missing or not a number.
struct Row {
    Stage stage{};
    std::string subject{};
    /// The obvious implementation is shown for comparison, and has no budget.
    bool is_obvious = false;
    /// The TTR's order, and the steps; 0 where there is none. They mean nothing once rows are merged.
    int order = 0;
    long steps = 0;

    long count = 0;
    double max_error = 0;
    double mean_error = 0;
    std::string worst_input{};
    /// Each input has a budget of its own. These are the largest, and the largest share of one that was used.
    double budget = 0;
    double budget_used = 0;
    /// How many runs ended in a warning that spoils the values.
    long warned = 0;
    /// The first cause, and its input.
    std::optional<std::string> failure{};

    [[nodiscard]] bool passed() const { return !failure; }
    [[nodiscard]] double correct_digits() const;

    /// Enters `inputs` values with this largest and this mean error. `input` names the worst of them.
    void add(double error, double allowed, const std::string& input) { add(1, error, error, allowed, input); }
    void add(long inputs, double max, double mean, double allowed, const std::string& input);
    void fail(std::string cause);
};

/// One row for each stage and subject, by stage and then as first met, with the obvious implementation last.
std::vector<Row> merged(const std::vector<Row>& rows);

bool passed(const std::vector<Row>& rows);

}  // namespace ttr::audit
