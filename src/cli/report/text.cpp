#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "cli/report/report.hpp"
#include "ttr/io/terminal.hpp"

namespace ttr::cli {
namespace {

using io::Colour;
using proof::Group;
using proof::PartVerdict;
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

std::string joined(const std::string& first, std::string_view separator, const std::string& second) {
    return first.empty() || second.empty() ? first + second : fmt::format("{}{}{}", first, separator, second);
}

std::string describe(const proof::Objection& objection) {
    std::string text(name_of(objection.finding.kind));
    if (objection.order) text += fmt::format(" at J = {}", *objection.order);
    return joined(text, ": ", objection.finding.detail);
}

std::string outcome_of(const PartVerdict& part) {
    const std::string orders = describe_orders(part.orders);
    if (must_be_refuted(part.role) && !part.passed) {
        return "must be refuted, but " +
               (part.objection ? "is " + describe(*part.objection) : joined("holds", " at ", orders));
    }
    if (part.objection) return describe(*part.objection);
    return joined(fmt::format("holds: {}", name_of(part.evidence)), ", ", orders) +
           (part.stops_early ? " (it goes no higher)" : "");
}

std::string describe(const PartVerdict& part) {
    std::string text =
        labelled(name_of(part.role), part.text) + labelled(part.passed ? "" : "  FAILED", outcome_of(part));
    if (part.objection && (!part.passed || part.role == Role::misprint)) {
        const proof::Finding& finding = part.objection->finding;
        text += labelled("  left", finding.left) + labelled("  right", finding.right) +
                labelled("  difference", finding.difference);
    }
    return text;
}

std::string describe_defects(const Verdict& verdict) {
    std::string text;
    for (const std::string& defect : verdict.defects()) text += labelled("FAILED", defect);
    return text;
}

/// An erratum's first words say what is printed and what is right.
bool has_correction(const Verdict& verdict) {
    return verdict.group == Group::erratum && !verdict.arguments.empty();
}

std::string range_of(const Verdict& verdict) {
    std::string orders = describe_orders(verdict.orders());
    if (!verdict.stops_early()) return orders;
    return (orders.empty() ? "in part" : orders) + '*';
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
    const Column range(report.verdicts, range_of);
    std::string text;
    for (const Verdict& verdict : report.verdicts) {
        if (verdict.group != group) continue;
        const bool passed = verdict.passed();
        const std::string& name = verdict.source.empty() && !style.shows_steps ? verdict.title : verdict.source;
        const std::string line = fmt::format("{}{:<10}{}{}", id(verdict.id), passed ? name_of(verdict.evidence()) : "",
                                             range(range_of(verdict)), name);
        if (style.shows_steps && !text.empty()) text += '\n';
        text += fmt::format(" {}  {}\n",
                            io::paint(passed ? "ok  " : "FAIL", passed ? Colour::green : Colour::red, style.colour),
                            line.substr(0, line.find_last_not_of(' ') + 1));
        if (style.shows_steps) text += hanging(std::string(indent, ' '), verdict.title);
        if (has_correction(verdict)) text += hanging(std::string(indent, ' '), verdict.arguments.front());
        text += style.shows_steps ? describe_steps(verdict) : describe_failures(verdict);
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

std::string summarise(const Report& report, TextStyle style) {
    int twins = 0;
    int refuted = 0;
    for (const Verdict& verdict : report.verdicts) {
        twins += verdict.count(Role::twin);
        refuted += verdict.count_passed(Role::twin);
    }
    std::string text;
    if (std::ranges::any_of(report.verdicts, &Verdict::stops_early)) {
        text += fmt::format("* A step stops before J = {}, so the claim is not checked on the whole range.\n",
                            report.settings.last_order);
    }
    const std::string counts = fmt::format("{} passed, {} failed.", report.passed(), report.failed());
    text += fmt::format("{} Wrong twins refuted: {} of {}.\n",
                        io::paint(counts, report.failed() == 0 ? Colour::green : Colour::red, style.colour), refuted,
                        twins);
    if (!style.shows_steps) text += "'ttr verify ID' shows each step of a claim, and what is argued in words.\n";
    return text;
}

}  // namespace

std::string describe_steps(const Verdict& verdict) {
    std::string text;
    for (const PartVerdict& part : verdict.parts) text += describe(part);
    for (std::size_t k = has_correction(verdict) ? 1 : 0; k < verdict.arguments.size(); ++k) {
        text += labelled("argued in words", verdict.arguments[k]);
    }
    return text + describe_defects(verdict);
}

std::string describe_failures(const Verdict& verdict) {
    std::string text;
    for (const PartVerdict& part : verdict.parts) {
        if (!part.passed) text += describe(part);
    }
    return text + describe_defects(verdict);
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
