#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/options.hpp"
#include "ttr/proof/catalogue.hpp"
#include "ttr/proof/claim.hpp"
#include "ttr/proof/verdict.hpp"

/// The reports of `ttr verify`, one file for each format.
namespace ttr::cli {

using proof::Report;

struct TextStyle {
    bool shows_steps = false;
    bool shows_survivors = false;
    bool colour = false;
};

std::string text_report(const Report& report, TextStyle style);
std::string json_report(const Report& report);
std::string junit_report(const Report& report);

std::string text_list(const std::vector<proof::Claim>& claims);
std::string json_list(const std::vector<proof::Claim>& claims);

std::vector<Orders> consecutive_runs(const std::vector<int>& orders);
/// Such as "J = 2..6, 9" for ascending orders, or "" for none.
std::string describe_orders(const std::vector<int>& orders);

/// A word for what a claim that passed rests on, such as "Coq", "proved+words" or "exact".
std::string_view label_of(const proof::Verdict& verdict);
std::string_view label_of(const proof::Need& need);
/// The orders to which a need is confined on its ground. Empty if there is no such limit.
std::vector<int> limit_of(const proof::Need& need);
/// What that word means, in a sentence without its full stop.
std::string meaning_of(const proof::Verdict& verdict);
/// One claim that passed for each label in the report, from the strongest to the weakest.
std::vector<const proof::Verdict*> one_for_each_label(const Report& report);

/// Whether the claim has a formal proof that was not given to Coq.
bool awaits_coq(const proof::Verdict& verdict);
/// Whether the claim is not known on the whole range.
bool is_cut_short(const proof::Verdict& verdict);

/// Indented lines on each part of a claim and on what is argued in words.
std::string describe_steps(const proof::Verdict& verdict);
/// Indented lines on what failed. Empty if the claim passed.
std::string describe_failures(const proof::Verdict& verdict);

/// Without the separator if either is empty.
std::string joined(const std::string& first, std::string_view separator, const std::string& second);

}  // namespace ttr::cli
