#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "ttr/symbol/enclosure.hpp"

namespace ttr::symbol {

class TaylorForm;

/// What a part of a symbol needs in order to be analytic.
struct Condition {
    enum class Kind {
        nonzero,
        off_cut,  ///< of (-infinity, 0]
        no_pole,  ///< of tan, cot, tanh or gamma
    };
    Kind kind;
    /// The divisor, or the argument with the cut, or the function with the poles.
    formula::Expression subject;
    /// What to show the user.
    formula::Expression part;
};

/// Proves a formula analytic on boxes of its variable, by enclosing the subject of each of its conditions. Data need
/// only have an analytic continuation from the real axis, so for them a cut is no obstacle, and a step or abs is one.
class Survey {
public:
    explicit Survey(const formula::Expression& symbol);

    /// The innermost condition that may fail on the box, or null if the symbol is analytic there.
    [[nodiscard]] const Condition* doubt(const Box& s) const;
    /// Of the modulus of data on a box of t, where each step and abs is as in its middle. Infinite if they may not be
    /// analytic there.
    [[nodiscard]] double bound(const Box& t) const;
    [[nodiscard]] const std::vector<Condition>& conditions() const { return conditions_; }
    /// The condition is known to hold by other means.
    void waive(const Condition& condition);

private:
    struct Part {
        formula::Expression node;
        std::vector<Part> operands{};
        std::optional<Box> constant{};
        /// Of the argument of a function: it is this factor times the only operand.
        Phase phase{};
        /// One for each operand of a product, or else at most one. An index into `conditions_`.
        std::vector<std::optional<std::size_t>> conditions{};
        /// Of a sum in data whose zeros matter.
        std::shared_ptr<TaylorForm> taylor{};
    };
    class Pass;

    static void add_taylor_forms(Part& part, bool is_in_subject);
    Part compile(const formula::Expression& expression);
    Part compile_argument(const formula::Expression& node);
    std::size_t require(Condition::Kind kind, const formula::Expression& subject, const formula::Expression& part);

    bool is_data_;
    std::vector<Condition> conditions_;
    std::vector<bool> waived_;
    std::map<std::string, long> phase_ids_;
    Part root_;
};

struct Disk {
    std::complex<double> centre;
    double radius = 0;
};

/// Halves a box until the symbol is proved analytic on each piece, or a piece is too small to go on.
class Cover {
public:
    struct Stop {
        const Condition* condition;
        /// A point that the condition probably fails at. Empty if boxes cannot tell, or the budget ran out.
        std::optional<std::complex<double>> point;
    };

    /// Pieces are resolved to 1e-9 of the larger of |s| and `scale`.
    Cover(const Survey& survey, const Box& region, double scale) : survey_(survey), pending_{region}, scale_(scale) {}

    /// Empty once all is covered. After a stop it goes on from there; pieces on the right come first.
    [[nodiscard]] std::optional<Stop> proceed(long& budget);
    /// The caller has dealt with this part of the region.
    void exclude(const Disk& disk) { excluded_.push_back(disk); }
    void keep_right_of(double edge);

private:
    const Survey& survey_;
    std::vector<Box> pending_;
    double scale_;
    std::vector<Disk> excluded_;
};

}  // namespace ttr::symbol
