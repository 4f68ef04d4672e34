#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <sstream>

#include "cli/report/report.hpp"
#include "ttr/io/terminal.hpp"

namespace ttr::cli {
namespace {

using io::Colour;
using proof::Group;
using proof::PartVerdict;
using proof::Passage;
using proof::Verdict;
using Role = proof::Claim::Role;

constexpr std::size_t page_width = 100;
constexpr std::size_t indent = 7;

std::size_t width_of(std::string_view utf8) {
    const auto starts_character = [](unsigned char byte) { return (byte & 0xC0) != 0x80; };
    return static_cast<std::size_t>(std::ranges::count_if(utf8, starts_character));
}

/// `text` after `lead`, broken at spaces to fit the page, with later lines aligned under the first.
std::string hanging(const std::string& lead, const std::string& text) {
    const std::size_t margin = width_of(lead);
    const std::string new_line = '\n' + std::string(margin, ' ');
    std::string result = lead;
    if (text.find('\n') != std::string::npos) {  // Laid out already, like a message that points into a formula.
        for (const char character : text) result += character == '\n' ? new_line : std::string(1, character);
        return result + '\n';
    }
    std::size_t column = margin;
    std::istringstream words(text);
    for (std::string word; words >> word; column += width_of(word)) {
        if (column > margin) {
            const bool fits = column + 1 + width_of(word) <= page_width;
            result += fits ? " " : new_line;
            column = fits ? column + 1 : margin;
        }
        result += word;
    }
    return result + '\n';
}

std::string labelled(std::string_view label, const std::string& text) {
    return text.empty() ? "" : hanging(fmt::format("{:{}}{:<17}", "", indent, label), text);
}

std::string describe(const proof::Objection& objection) {
    std::string text(name_of(objection.finding.kind));
    if (objection.order) text += fmt::format(" at J = {}", *objection.order);
    return joined(text, ": ", objection.finding.detail);
}

std::string outcome_of(const proof::Outcome& outcome) {
    if (outcome.objection) return describe(*outcome.objection);
    return joined(fmt::format("holds: {}", name_of(outcome.evidence)), ", ",
                  outcome.covers_every_order() ? "every J" : describe_orders(outcome.orders));
}

/// Why there is no proof, or what the proof needed.
std::string describe_proof(const proof::Outcome& outcome) {
    if (!outcome.proof || outcome.objection) return "";
    const proof::Proof& proof = *outcome.proof;
    if (proof.gap) {
        const std::string from =
            proof.gap->order > 2 ? fmt::format("from J = {} on", proof.gap->order.to_string()) : "";
        return labelled("  not proved", joined(from, ": ", proof.gap->reason));
    }
    std::string lemmas;
    for (const proof::Lemma lemma : proof.lemmas) lemmas = joined(lemmas, ", ", std::string(name_of(lemma)));
    std::string separate;
    for (const Rational& order : proof.separate_orders) separate = joined(separate, ", ", order.to_string());
    return labelled("  by the lemmas", lemmas) + labelled("  decided apart", separate.empty() ? "" : "J = " + separate);
}

std::string describe(const proof::MutantCount& count) {
    std::string text = fmt::format("{} of {}", count.refuted, count.tried);
    if (count.undefined > 0) text += fmt::format(", {} of them as undefined", count.undefined);
    return text;
}

std::string outcome_of(const PartVerdict& part) {
    const std::string orders = describe_orders(part.orders);
    if (must_be_refuted(part.role) && !part.passed) {
        return "must be refuted, but " +
               (part.objection ? "is " + describe(*part.objection) : joined("holds", " at ", orders));
    }
    return outcome_of(static_cast<const proof::Outcome&>(part)) +
           (part.stops_early && !part.objection ? " (it goes no higher)" : "");
}

std::string describe(const PartVerdict& part) {
    std::string text =
        labelled(name_of(part.role), part.text) + labelled(part.passed ? "" : "  FAILED", outcome_of(part));
    if (part.objection && (!part.passed || part.role == Role::misprint)) {
        const proof::Finding& finding = part.objection->finding;
        text += labelled("  left", finding.left) + labelled("  right", finding.right) +
                labelled("  difference", finding.difference);
    }
    return text + describe_proof(part);
}

std::string describe_survivors(const Verdict& verdict) {
    std::string text;
    for (const PartVerdict& part : verdict.parts) {
        for (const proof::Survivor& survivor : part.mutation.survivors) {
            text += labelled("survivor", survivor.text) + labelled("", survivor.change + "; " + outcome_of(survivor));
        }
    }
    return text;
}

std::string describe(const formula::Notation& definitions) {
    std::string text;
    for (const auto& definition : definitions) text += labelled("definition", definition->text);
    return text;
}

/// One that failed is among the defects.
std::string describe_needs(const Verdict& verdict) {
    std::string text;
    for (const proof::Need& need : verdict.needs) {
        if (!need.failure.empty()) continue;
        text += labelled("needs", joined(fmt::format("{}, which holds: {}", need.id, label_of(need)), ", ",
                                         describe_orders(limit_of(need))));
    }
    return text;
}

std::string describe_defects(const Verdict& verdict) {
    std::string text;
    for (const std::string& defect : verdict.defects()) text += labelled("FAILED", defect);
    return text;
}

std::string describe(const Passage& passage) {
    constexpr std::array labels{"note", "argued in words", "cited", "correction"};  // As in Passage::Kind.
    return labelled(labels.at(static_cast<std::size_t>(passage.kind)), passage.text);
}

std::string describe_ground(const Verdict& verdict) {
    std::string text = labelled("verdict", verdict.passed() ? meaning_of(verdict) : "");
    if (!verdict.formal.exists()) return text;
    const char* const state = awaits_coq(verdict)           ? "† exists, but runs only with --formal"
                              : verdict.formal.is_checked() ? "checked"
                                                            : "FAILED";
    return text + labelled("formal proof", fmt::format("{}: {}", state, fmt::join(verdict.formal.theorems(), ", ")));
}

std::string range_of(const Verdict& verdict) {
    if (verdict.passed() && verdict.is_grounded_for_every_order()) return "every J";
    std::string orders = describe_orders(verdict.orders());
    if (!is_cut_short(verdict)) return orders;
    return (orders.empty() ? "in part" : orders) + '*';
}

std::string ground_of(const Verdict& verdict) {
    if (!verdict.passed()) return "";
    return std::string(label_of(verdict)) + (awaits_coq(verdict) ? " †" : "");
}

std::string mutants_of(const Verdict& verdict) {
    const proof::MutantCount count = verdict.mutants();
    return fmt::format("{}/{}", count.refuted, count.tried);
}

/// Pads the entries of a column to the widest.
class Column {
public:
    template <class Rows, class Entry>
    Column(const Rows& rows, Entry entry) {
        for (const auto& row : rows) width_ = std::max(width_, width_of(std::invoke(entry, row)));
    }

    std::string operator()(const std::string& entry) const {
        return width_ == 0 ? "" : entry + std::string(width_ + 2 - width_of(entry), ' ');
    }

private:
    std::size_t width_ = 0;
};

std::string_view heading_of(Group group) {
    if (group == Group::paper) return "The paper";
    if (group == Group::erratum) return "Errata (ok: the printed form is refuted, and the corrected form holds)";
    return "Past the paper";
}

std::string describe_group(const Report& report, Group group, TextStyle style) {
    const Column id(report.verdicts, &Verdict::id);
    const Column ground(report.verdicts, ground_of);
    const Column range(report.verdicts, range_of);
    const Column mutants(report.verdicts, mutants_of);
    std::string text;
    for (const Verdict& verdict : report.verdicts) {
        if (verdict.group != group) continue;
        const bool passed = verdict.passed();
        const std::string& name = verdict.source.empty() && !style.shows_steps ? verdict.title : verdict.source;
        const std::string columns = fmt::format("{:{}}{}{}{}{}", "", indent, id(verdict.id), ground(ground_of(verdict)),
                                                range(range_of(verdict)), mutants(mutants_of(verdict)));
        // The mark goes in last, as its colour has no width.
        const std::string line = hanging(columns, name).substr(indent);
        if (style.shows_steps && !text.empty()) text += '\n';
        text += fmt::format(" {}  {}\n",
                            io::paint(passed ? "ok  " : "FAIL", passed ? Colour::green : Colour::red, style.colour),
                            line.substr(0, line.find_last_not_of(" \n") + 1));
        if (style.shows_steps) text += hanging(std::string(indent, ' '), verdict.title);
        for (const Passage& passage : verdict.passages) {
            if (passage.kind == Passage::Kind::correction) text += hanging(std::string(indent, ' '), passage.text);
            const bool is_all_that_is_left = passage.is_link() && passed && verdict.formal.is_checked();
            if (is_all_that_is_left && !style.shows_steps) text += describe(passage);
        }
        text += style.shows_steps ? describe_steps(verdict) : describe_failures(verdict);
        if (style.shows_survivors) text += describe_survivors(verdict);
    }
    return text.empty() ? "" : io::paint(heading_of(group), Colour::bold, style.colour) + '\n' + text + '\n';
}

std::string describe_citations(const Report& report, TextStyle style) {
    if (report.citations.empty()) return "";
    const Column source(report.citations, &proof::Citation::source);
    std::string text = io::paint("Cited by the paper, not checked and not counted", Colour::bold, style.colour) + '\n';
    for (const proof::Citation& citation : report.citations) {
        text += hanging(std::string(indent, ' ') + source(citation.source), citation.title);
    }
    return text + '\n';
}

std::string summarise_survivors(const Report& report, TextStyle style) {
    int holding = 0;
    int proved = 0;
    for (const Verdict& verdict : report.verdicts) {
        for (const PartVerdict& part : verdict.parts) {
            for (const proof::Survivor& survivor : part.mutation.survivors) {
                if (survivor.objection) continue;
                ++holding;
                if (survivor.evidence == proof::Evidence::proved) ++proved;
            }
        }
    }
    if (holding == 0) return "";
    return fmt::format("Survivors: {} proved true, {} true at each J tried.{}\n", proved, holding - proved,
                       style.shows_survivors ? "" : " '--survivors' lists them.");
}

std::string explain_labels(const Report& report) {
    const auto entry = [](std::string_view label, const std::string& meaning) {
        return hanging(std::string(label) + std::string(14 - width_of(label), ' '), meaning);
    };
    std::string text;
    for (const Verdict* verdict : one_for_each_label(report)) text += entry(label_of(*verdict), meaning_of(*verdict));
    if (std::ranges::any_of(report.verdicts, awaits_coq)) {
        text += entry("†", "a formal proof exists, and was not run; '--formal' gives it to Coq");
    }
    return text;
}

std::string summarise(const Report& report, TextStyle style) {
    proof::MutantCount mutants;
    for (const Verdict& verdict : report.verdicts) mutants += verdict.mutants();
    std::string text = style.shows_steps ? "" : explain_labels(report);
    if (std::ranges::any_of(report.verdicts, is_cut_short)) {
        text += fmt::format("* A step stops before J = {}, so the claim is not checked on the whole range.\n",
                            report.settings.last_order);
    }
    const std::string counts = fmt::format("{} passed, {} failed.", report.passed(), report.failed());
    text += fmt::format("{} Wrong twins and mutants refuted: {} of {}.\n",
                        io::paint(counts, report.failed() == 0 ? Colour::green : Colour::red, style.colour),
                        mutants.refuted, mutants.tried);
    text += summarise_survivors(report, style);
    if (!style.shows_steps) text += "'ttr verify ID' shows each step of a claim, and what is argued in words.\n";
    return text;
}

}  // namespace

std::string describe_steps(const Verdict& verdict) {
    std::string text = describe_ground(verdict) + describe_needs(verdict) + describe(verdict.definitions());
    for (std::size_t place = 0; place <= verdict.parts.size(); ++place) {
        for (const Passage& passage : verdict.passages) {
            if (passage.place == place && passage.kind != Passage::Kind::correction) text += describe(passage);
        }
        if (place < verdict.parts.size()) text += describe(verdict.parts[place]);
    }
    return text + labelled("mutants refuted", describe(verdict.mutants())) + describe_defects(verdict);
}

std::string describe_failures(const Verdict& verdict) {
    std::string text;
    formula::Notation used;
    for (const PartVerdict& part : verdict.parts) {
        if (part.passed) continue;
        text += describe(part);
        if (part.statement) collect_definitions(*part.statement, used);
    }
    return describe(used) + text + describe_defects(verdict);
}

std::string text_report(const Report& report, TextStyle style) {
    std::string text;
    for (const Group group : {Group::paper, Group::erratum, Group::beyond})
        text += describe_group(report, group, style);
    return text + describe_citations(report, style) + summarise(report, style);
}

std::string text_list(const std::vector<proof::Claim>& claims) {
    const Column id(claims, &proof::Claim::id);
    std::string text;
    for (const proof::Claim& claim : claims) text += id(claim.id) + joined(claim.source, ": ", claim.title) + '\n';
    return text;
}

}  // namespace ttr::cli
