#include "cli/report/latex.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "ttr/formula/latex.hpp"
#include "ttr/io/escape.hpp"
#include "ttr/number/versions.hpp"
#include "ttr/proof/second_opinion.hpp"

namespace ttr::cli {
namespace {

using io::escape_latex;
using proof::Group;
using proof::PartVerdict;
using proof::Passage;
using proof::Verdict;
using Role = proof::Claim::Role;

constexpr std::string_view preamble = R"(\documentclass[a4paper]{article}
\usepackage[margin=22mm]{geometry}
\usepackage{amsmath,array,booktabs,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\emergencystretch}{3em}
\raggedbottom
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
% A formula breaks only at its own penalties.
\newcommand{\formula}[1]{\hangindent=2em $\displaystyle\binoppenalty=10000 \relpenalty=10000 #1$}
% \entry{role}{what was checked}{what was found}
\newcommand{\entry}[3]{\par\vspace{3pt}%
  \parbox[t]{0.11\linewidth}{\raggedright\footnotesize\itshape #1}%
  \parbox[t]{0.69\linewidth}{\raggedright\lineskiplimit=3pt \lineskip=3pt #2\par}\hfill
  \parbox[t]{0.185\linewidth}{\raggedright\footnotesize #3}\par}
\newcommand{\passage}[2]{\par\vspace{3pt}{\leftskip=0.11\linewidth
  \leavevmode\llap{\makebox[0.11\linewidth][l]{\footnotesize\itshape #1}}#2\par}}
\begin{document}
\begin{center}
{\Large Verification report}\\[6pt]
on Matteo Ferrari, \emph{Convolution quadrature based on a truncated trapezoidal rule}
\end{center}
)";

constexpr std::string_view legend = R"(\section*{How to read this report}
Each formula is typeset from the text that was checked; a name defined under a claim holds in that claim.
Numbers in round brackets are the paper's equations.
Throughout, $J\ge2$ is the order, $n=J+1$, $x=\pi/n$ and $y=\cos x$; $t$ is a free real variable, and an empty sum is~0.
$U_k$ is the Chebyshev polynomial of the second kind. The optimal method's $c_\ell$, $A_k$, $p_m$ and $\delta$
are computed by the formulas that the paper prints, and $\operatorname{area}$ stands for the sum (19).

Beside each check stands its own evidence:

\begin{tabular}{@{}lL{0.82\linewidth}@{}}
proved & for every $J$, by symbolic computation; or a statement without $J$, decided exactly\\
exact & for each $J$ shown, in exact arithmetic\\
enclosed & for each case shown, in ball arithmetic, which bounds every rounding error\\
numeric & in floating point, within the tolerance that the check names
\end{tabular}

Without Coq, a claim has the weakest evidence among its steps, its statements and the claims that it needs, and only the orders that
all of them cover; a cross-check must hold, but does not count towards it.
A formal proof covers a claim's statements and the further theorems named with it; only ttr checks the steps.
\textbf{No machine checks the passages marked \emph{in words} or \emph{cited}.} They are for the reader to judge.
A mutant is a check with one constant, sign or bound changed. The count gives those refuted and
those tried. The others hold at every order tried, as a sum does when it is extended by a zero term;
\texttt{ttr verify -{}-survivors} lists them.
)";

std::string orders_in_latex(const std::vector<int>& orders) {
    std::string latex;
    for (const auto [first, last] : consecutive_runs(orders)) {
        latex += latex.empty() ? "$J=" : ",\\allowbreak ";
        latex += last > first ? fmt::format("{},\\dots,{}", first, last) : std::to_string(first);
    }
    return latex.empty() ? "" : latex + '$';
}

std::string id_of(std::string_view id) {
    return "\\texttt{" + escape_latex(id) + '}';
}

std::string result_of(const Verdict& verdict) {
    if (!verdict.passed()) return "\\textbf{FAILED}";
    if (verdict.formal.is_checked()) return fmt::format("\\textbf{{{}}}", label_of(verdict));
    return std::string(label_of(verdict)) + (awaits_coq(verdict) ? "\\,$\\dagger$" : "");
}

std::string typeset_range(const Verdict& verdict) {
    if (verdict.passed() && verdict.is_grounded_for_every_order()) return "every $J$";
    return joined(orders_in_latex(verdict.orders()), " ", is_cut_short(verdict) ? "(stops early)" : "");
}

std::string refuted_of(const proof::MutantCount& count) {
    return fmt::format("{} of {}", count.refuted, count.tried);
}

std::string_view section_title(Group group) {
    if (group == Group::paper) return "The paper";
    return group == Group::erratum ? "Errata" : "Past the paper";
}

constexpr std::array groups{Group::paper, Group::beyond, Group::erratum};

bool has_group(const Report& report, Group group) {
    return std::ranges::count(report.verdicts, group, &Verdict::group) > 0;
}

std::string typeset_legend(const Report& report) {
    std::string rows;
    for (const Verdict* verdict : one_for_each_label(report)) {
        rows += fmt::format("{} & {}\\\\\n", label_of(*verdict), escape_latex(meaning_of(*verdict)));
    }
    if (std::ranges::any_of(report.verdicts, awaits_coq)) {
        rows += "$\\dagger$ & a formal proof exists, and was not run; \\texttt{-{}-formal} gives it to Coq\\\\\n";
    }
    return rows.empty() ? "" : "\n\\begin{tabular}{@{}lL{0.8\\linewidth}@{}}\n" + rows + "\\end{tabular}\n";
}

std::string summary(const Report& report) {
    std::string latex = fmt::format("Claims: \\textbf{{{} passed, {} failed.}}\n", report.passed(), report.failed());
    latex += typeset_legend(report) + R"(\begin{longtable}{@{}lL{0.19\linewidth}lL{0.15\linewidth}r@{}}
\toprule claim & in the paper & rests on & range & mutants refuted\\
\endhead
\bottomrule
\endfoot
)";
    for (const Group group : groups) {
        if (!has_group(report, group)) continue;
        latex += fmt::format("\\midrule\\multicolumn{{5}}{{@{{}}l}}{{\\emph{{{}}}}}\\\\*\n", section_title(group));
        for (const Verdict& verdict : report.verdicts) {
            if (verdict.group != group) continue;
            latex += fmt::format("{} & {} & {} & {} & {}\\\\\n", id_of(verdict.id), escape_latex(verdict.source),
                                 result_of(verdict), typeset_range(verdict), refuted_of(verdict.mutants()));
        }
    }
    return latex + "\\end{longtable}\n";
}

std::string typeset(const PartVerdict& part) {
    return part.statement ? "\\formula{" + to_latex(*part.statement) + '}' : latex_prose(part.text);
}

/// The wrong twins are counted among the mutants. In print they would pass for results.
bool is_printed(const PartVerdict& part) {
    return part.role != Role::twin || !part.passed;
}

/// One that failed is among the defects.
std::string needs_of(const Verdict& verdict) {
    std::string latex;
    for (const proof::Need& need : verdict.needs) {
        if (!need.failure.empty()) continue;
        const std::string orders = orders_in_latex(limit_of(need));
        latex += fmt::format("\\entry{{needs}}{{{}}}{{{}}}\n", id_of(need.id),
                             joined(std::string(label_of(need)), ", ", orders));
    }
    return latex;
}

std::string theorems_of(const Verdict& verdict) {
    if (!verdict.formal.exists()) return "";
    std::string names;
    for (const std::string& name : verdict.formal.theorems()) names = joined(names, ", ", id_of(name));
    const std::string state = awaits_coq(verdict)           ? "not run"
                              : verdict.formal.is_checked() ? "checked by " + escape_latex(verdict.formal.checker)
                                                            : "\\textbf{FAILED}";
    return fmt::format("\\entry{{formal proof}}{{\\footnotesize {}}}{{{}}}\n", names, state);
}

std::string passage_entry(const Passage& passage) {
    constexpr std::array labels{"note", "in words", "cited", "correction"};  // As in Passage::Kind.
    return fmt::format("\\passage{{{}}}{{{}}}\n", labels.at(static_cast<std::size_t>(passage.kind)),
                       latex_prose(passage.text));
}

std::string definitions_of(const Verdict& verdict) {
    formula::Notation used;
    for (const PartVerdict& part : verdict.parts) {
        if (part.statement && is_printed(part)) collect_definitions(*part.statement, used);
    }
    std::string latex;
    for (const auto& definition : used) {
        latex += fmt::format("\\entry{{definition}}{{\\formula{{{}}}}}{{}}\n", to_latex(*definition));
    }
    return latex;
}

std::string typeset_outcome(const PartVerdict& part) {
    std::string latex;
    if (part.objection) {
        latex = name_of(part.objection->finding.kind);
        if (part.objection->order) latex += fmt::format(" at $J={}$", *part.objection->order);
    } else {
        latex = joined(part.passed ? std::string(name_of(part.evidence)) : "not refuted", ", ",
                       part.covers_every_order() ? "every $J$" : orders_in_latex(part.orders));
    }
    if (part.mutation.count.tried > 0) latex += "\\newline mutants: " + refuted_of(part.mutation.count);
    return (part.passed ? "" : "\\textbf{FAILED:} ") + latex;
}

std::string part_entry(const PartVerdict& part) {
    if (!is_printed(part)) return "";
    std::string latex =
        fmt::format("\\entry{{{}}}{{{}}}{{{}}}\n", name_of(part.role), typeset(part), typeset_outcome(part));
    if (part.passed || !part.objection) return latex;
    const proof::Finding& finding = part.objection->finding;
    for (const auto& [label, text] : {std::pair{"case", finding.detail},
                                      {"left", finding.left},
                                      {"right", finding.right},
                                      {"difference", finding.difference}}) {
        if (!text.empty()) latex += fmt::format("\\entry{{{}}}{{{}}}{{}}\n", label, escape_latex(text));
    }
    return latex;
}

std::string claim_entry(const Verdict& verdict) {
    std::string lemmas;
    for (const proof::Lemma lemma : verdict.lemmas()) lemmas = joined(lemmas, " and ", id_of(name_of(lemma)));
    std::string latex =
        fmt::format("\n\\subsection*{{\\raggedright\\boldmath {}}}\n{}: {}. Mutants refuted: {}.{}\\par\\nopagebreak\n",
                    joined(escape_latex(verdict.source), ": ", latex_prose(verdict.title)), id_of(verdict.id),
                    joined(result_of(verdict), ", ", typeset_range(verdict)), refuted_of(verdict.mutants()),
                    lemmas.empty() ? "" : " The prover uses " + lemmas + '.');
    latex += theorems_of(verdict) + needs_of(verdict) + definitions_of(verdict);
    for (std::size_t place = 0; place <= verdict.parts.size(); ++place) {
        for (const Passage& passage : verdict.passages) {
            if (passage.place == place) latex += passage_entry(passage);
        }
        if (place < verdict.parts.size()) latex += part_entry(verdict.parts[place]);
    }
    for (const std::string& defect : verdict.defects()) {
        latex += fmt::format("\\entry{{defect}}{{{}}}{{\\textbf{{FAILED}}}}\n", escape_latex(defect));
    }
    return latex;
}

std::string group_section(const Report& report, Group group) {
    if (!has_group(report, group)) return "";
    std::string latex = fmt::format("\n\\section*{{{}}}\n", section_title(group));
    if (group == Group::erratum)
        latex += "An erratum passes if the printed form is refuted and the corrected form holds.\n";
    for (const Verdict& verdict : report.verdicts) {
        if (verdict.group == group) latex += claim_entry(verdict);
    }
    return latex;
}

std::string citations(const Report& report) {
    if (report.citations.empty()) return "";
    std::string latex = "\n\\section*{Cited results}\nThe paper quotes these. They are neither checked nor counted.\n";
    for (const proof::Citation& citation : report.citations) {
        latex += fmt::format("\\entry{{\\upshape {}}}{{{}}}{{}}\n", escape_latex(citation.source),
                             latex_prose(citation.title));
    }
    return latex;
}

std::string software(const Report& report) {
    return fmt::format(
        "\n\\section*{{Software}}\nWritten by ttr {}, with \\texttt{{-{{}}-orders {}..{} -{{}}-digits "
        "{}}}.\n\n"
        "Libraries: {}.\n",
        TTR_VERSION, report.settings.first_order, report.settings.last_order, report.settings.digits,
        escape_latex(fmt::format("{}, {}", fmt::join(library_versions(), ", "), proof::SecondOpinion::library())));
}

}  // namespace

std::string latex_report(const Report& report) {
    std::string latex = std::string(preamble) + summary(report) + std::string(legend);
    for (const Group group : groups) latex += group_section(report, group);
    return latex + citations(report) + software(report) + "\\end{document}\n";
}

}  // namespace ttr::cli
