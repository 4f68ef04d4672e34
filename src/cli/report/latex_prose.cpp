#include <algorithm>
#include <cctype>
#include <map>
#include <optional>
#include <sstream>

#include "cli/report/latex.hpp"
#include "ttr/io/escape.hpp"

namespace ttr::cli {
namespace {

bool is_letter(char character) {
    return std::isalpha(static_cast<unsigned char>(character)) != 0;
}

bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

/// A run of letters as mathematics, unless it is a word of English.
std::optional<std::string> symbol(std::string_view letters) {
    static const std::map<std::string_view, std::string_view> known{{"delta", "\\delta "},
                                                                    {"zeta", "\\zeta "},
                                                                    {"theta", "\\theta "},
                                                                    {"psi", "\\psi "},
                                                                    {"pi", "\\pi "},
                                                                    {"Phi", "\\Phi "},
                                                                    {"l", "\\ell "},
                                                                    {"sin", "\\sin "},
                                                                    {"cos", "\\cos "},
                                                                    {"tan", "\\tan "},
                                                                    {"Re", "\\operatorname{Re}"},
                                                                    {"Im", "\\operatorname{Im}"},
                                                                    {"sqrt", "\\operatorname{sqrt}"},
                                                                    {"binom", "\\operatorname{binom}"},
                                                                    {"kx", "kx"},
                                                                    {"jx", "jx"},
                                                                    {"kt", "kt"},
                                                                    {"iv", "iv"},
                                                                    {"dv", "\\,dv"}};
    if (const auto found = known.find(letters); found != known.end()) return std::string(found->second);
    if (letters.size() == 1) return std::string(letters);
    return std::nullopt;
}

std::string_view take_while(std::string_view& text, bool (*belongs)(char)) {
    const std::string_view run = text.substr(0, std::ranges::find_if_not(text, belongs) - text.begin());
    text.remove_prefix(run.size());
    return run;
}

bool take(std::string_view& text, std::string_view start) {
    const bool found = text.starts_with(start);
    if (found) text.remove_prefix(start.size());
    return found;
}

bool is_mathematics(std::string_view word) {
    if (word.empty() || word == "a" || word == "A") return false;
    while (!word.empty()) {
        if (is_letter(word.front())) {
            if (!symbol(take_while(word, is_letter))) return false;
        } else if (is_digit(word.front()) ||
                   std::string_view("_^()+-/=<>|.,").find(word.front()) != std::string::npos) {
            word.remove_prefix(1);
        } else {
            return false;
        }
    }
    return true;
}

/// What a ^ or _ applies to: the inside of a bracket, a number, or a symbol.
std::string_view take_script(std::string_view& text) {
    if (const std::size_t close = text.find(')'); text.starts_with('(') && close != std::string::npos) {
        const std::string_view inside = text.substr(1, close - 1);
        text.remove_prefix(close + 1);
        return inside;
    }
    return take_while(text, !text.empty() && is_digit(text.front()) ? is_digit : is_letter);
}

std::string take_number(std::string_view& text) {
    std::string digits(take_while(text, is_digit));
    if (!take(text, "e-")) return digits;
    return (digits == "1" ? "" : digits + "\\cdot ") + "10^{-" + std::string(take_while(text, is_digit)) + '}';
}

/// For words that is_mathematics accepts.
std::string mathematics(std::string_view text) {
    std::string latex;
    while (!text.empty()) {
        const char first = text.front();
        if (is_digit(first)) {
            latex += take_number(text);
        } else if (is_letter(first)) {
            latex += symbol(take_while(text, is_letter)).value_or("");
        } else if (take(text, "^") || take(text, "_")) {
            if (latex.ends_with('}')) latex += "{}";  // TeX refuses a double script.
            latex += first + ('{' + mathematics(take_script(text)) + '}');
        } else if (take(text, "<=") || take(text, ">=")) {
            latex += first == '<' ? "\\le " : "\\ge ";
        } else if (take(text, "...")) {
            latex += "\\dots ";
        } else if (take(text, "..")) {
            latex += ",\\dots,";
        } else {
            latex += first;
            text.remove_prefix(1);
        }
    }
    return latex;
}

}  // namespace

std::string latex_prose(std::string_view text) {
    std::string latex;
    std::string run;
    const auto append = [&latex](const std::string& more) { latex += (latex.empty() ? "" : " ") + more; };
    const auto end_run = [&] {
        if (!run.empty()) append('$' + mathematics(run) + '$');
        run.clear();
    };
    std::istringstream words{std::string(text)};
    for (std::string word; words >> word;) {
        const std::size_t length = word == "..." ? word.size() : word.find_last_not_of(".,;:") + 1;
        if (!is_mathematics(word.substr(0, length))) {
            end_run();
            append(io::escape_latex(word));
            continue;
        }
        run += (run.empty() ? "" : " ") + word.substr(0, length);
        if (length < word.size()) {
            end_run();
            latex += word.substr(length);
        }
    }
    end_run();
    return latex;
}

}  // namespace ttr::cli
