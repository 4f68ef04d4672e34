#include "ttr/proof/check.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <atomic>

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/io/json.hpp"
#include "ttr/io/output.hpp"
#include "ttr/io/terminal.hpp"
#include "ttr/io/text_file.hpp"
#include "ttr/number/parallel.hpp"

namespace ttr::cli {
namespace {

using io::Json;
using proof::CheckResult;
using proof::CheckSettings;
using proof::hypergeometric::Step;
using Kind = CheckResult::Kind;

constexpr CheckSettings defaults;
constexpr Orders check_orders{defaults.first_order, defaults.last_order};
constexpr int default_seconds = static_cast<int>(defaults.seconds);
constexpr std::size_t max_file_bytes = 1U << 20U;

std::vector<std::string> check_formats() {
    return {"text", "json"};
}

struct Entry {
    formula::Statement statement;
    /// In the file; 0 for a statement on the command line.
    std::size_t line = 0;
    /// What a message about it starts with.
    std::string place;
    CheckResult result;
};

/// Every line is parsed before any is checked, so that a slip in the last one shows at once.
std::vector<Entry> read_file(const std::string& path) {
    const auto file = io::TextFile::read(path, max_file_bytes);
    std::vector<Entry> entries;
    file.for_each_line([&](std::size_t number, std::string_view line) {
        const std::string_view text = io::trimmed(line.substr(0, line.find('#')));
        if (text.empty()) return;
        const std::string place = file.place(number) + ": ";
        try {
            entries.push_back({formula::parse_statement(text), number, place, {}});
        } catch (const InputError& error) {
            throw InputError(place + error.what());
        }
    });
    if (entries.empty()) throw InputError(file.name() + " has no statement. Write one LEFT = RIGHT on each line.");
    return entries;
}

std::vector<Entry> read_entries(const Arguments& arguments) {
    const std::vector<std::string>& words = arguments.list("STATEMENT");
    if (words.empty() != arguments.has("--file")) {
        throw InputError("give either a statement, as in ttr check \"sum(k=1..J, k) = J*n/2\", or --file PATH.");
    }
    if (words.size() > 1) throw InputError("give one statement, and put it in quotes. For several, use --file PATH.");
    if (words.empty()) return read_file(arguments.text("--file"));
    return {{formula::parse_statement(words.front()), 0, "", {}}};
}

void check_all(std::vector<Entry>& entries, const CheckSettings& settings, int threads) {
    io::Progress progress;
    std::atomic<std::size_t> done = 0;
    parallel_for(entries.size(), threads, [&](std::size_t index) {
        Entry& entry = entries[index];
        progress.show(done, entries.size(), entry.statement.left->span.excerpt());
        try {
            entry.result = proof::check(entry.statement, settings);
        } catch (const InputError& error) {
            throw InputError(entry.place + error.what());
        }
        ++done;
    });
}

std::string why_no_proof(const proof::Proof::Gap& gap, const CheckSettings& settings) {
    return gap.order == settings.first_order ? gap.reason : "from J = " + gap.order.to_string() + " on, " + gap.reason;
}

Json json_order(const Rational& order) {
    const auto small = order.to_long();
    return small ? Json(*small) : Json(order.to_string());
}

Json as_json(const std::vector<Step>& steps) {
    Json list = Json::array();
    for (const Step& step : steps) {
        Json json = Json::object({{"method", step.method}, {"scope", step.scope}});
        for (const auto& [key, text] : {std::pair("sum", step.sum),
                                        {"term", step.term},
                                        {"recurrence", step.recurrence},
                                        {"certificate", step.certificate}}) {
            if (!text.empty()) json.set(key, text);
        }
        list.push_back(std::move(json));
    }
    return list;
}

Json as_json(const Entry& entry, const CheckSettings& settings) {
    const CheckResult& result = entry.result;
    Json json = Json::object();
    if (entry.line > 0) json.set("line", entry.line);
    json.set("statement", entry.statement.text).set("verdict", result.verdict());
    json.set("depends_on_order", result.depends_on_order);
    if (!result.objection) {
        const Json last = result.orders.last ? json_order(*result.orders.last) : Json();
        json.set("orders", Json::array({Json::array({json_order(result.orders.first), last})}));
    }
    if (result.kind == Kind::proved) json.set("lemmas", result.lemmas());
    if (result.kind == Kind::proved && !result.steps.empty()) json.set("steps", as_json(result.steps));
    if (result.objection) {
        const auto& [order, finding] = *result.objection;
        json.set("J", json_order(order));
        for (const auto& [key, text] : {std::pair("detail", finding.detail),
                                        {"left", finding.left},
                                        {"right", finding.right},
                                        {"difference", finding.difference}}) {
            if (!text.empty()) json.set(key, text);
        }
    }
    if (result.open_order) json.set("undecided_from", json_order(*result.open_order));
    if (result.proof.gap) json.set("why_no_proof", why_no_proof(*result.proof.gap, settings));
    return json.set("notes", result.notes);
}

long count_passed(const std::vector<Entry>& entries) {
    return std::ranges::count_if(entries, &CheckResult::passed, &Entry::result);
}

Json as_json(const std::vector<Entry>& entries, const CheckSettings& settings) {
    Json statements = Json::array();
    for (const Entry& entry : entries) statements.push_back(as_json(entry, settings));
    const long passed = count_passed(entries);
    return Json::object({{"passed", passed}, {"failed", std::ssize(entries) - passed}, {"statements", statements}});
}

/// What follows the verdict on its line.
std::string scope_of(const CheckResult& result) {
    if (result.objection) {
        const auto& [order, finding] = *result.objection;
        return (result.depends_on_order ? " at J = " + order.to_string() : "") +
               (finding.detail.empty() ? "" : ": " + finding.detail);
    }
    if (!result.depends_on_order) return "";
    const bool is_range = result.orders.last > result.orders.first;
    return (is_range ? " for each " : " for ") + describe(result.orders);
}

/// Empty if the value is.
std::string detail_line(std::string_view label, const std::string& value) {
    return value.empty() ? "" : fmt::format("  {:<12}{}\n", label, value);
}

/// A statement with `for` can have dozens of steps, so this shows the first few and the last. A certificate can fill
/// pages.
std::string as_text(const std::vector<Step>& steps) {
    constexpr std::size_t shown = 6;
    constexpr std::size_t longest = 400;
    std::string text;
    for (std::size_t k = 0; k < steps.size(); ++k) {
        if (k == shown && steps.size() > shown + 2) {
            text += detail_line("...", fmt::format("{} more steps, which --format json lists", steps.size() - 1 - k));
            k = steps.size() - 1;
        }
        Step step = steps[k];
        for (std::string* formula : {&step.term, &step.recurrence, &step.certificate}) {
            if (formula->size() > longest)
                *formula = fmt::format("[{} characters, see --format json]", formula->size());
        }
        if (step.sum.empty()) {
            text += detail_line(step.method, step.scope + (step.recurrence.empty() ? "" : ", with D = left - right"));
            text += detail_line("", step.recurrence);
        } else {
            text += detail_line(step.method, step.scope + ", for " + step.sum) + detail_line("", "F = " + step.term) +
                    detail_line("", step.recurrence) + detail_line("", "G/F = " + step.certificate);
        }
    }
    return text;
}

std::string as_text(const CheckResult& result, const CheckSettings& settings, bool colour) {
    std::string text = fmt::format(
        "{}{}\n", io::paint(result.verdict(), result.passed() ? io::Colour::green : io::Colour::red, colour),
        scope_of(result));
    const auto add = [&text](std::string_view label, const std::string& value) { text += detail_line(label, value); };
    if (result.objection) {
        add("left", result.objection->finding.left);
        add("right", result.objection->finding.right);
        add("difference", result.objection->finding.difference);
    }
    if (result.open_order) {
        add("caution", fmt::format("a smaller J may fail too: J = {} was not decided", result.open_order->to_string()));
    }
    if (result.kind == Kind::proved) add("lemmas", fmt::format("{}", fmt::join(result.lemmas(), ", ")));
    if (result.kind == Kind::proved) text += as_text(result.steps);
    if (result.proof.gap && (result.kind == Kind::holds || result.open_order))
        add("no proof", why_no_proof(*result.proof.gap, settings));
    for (const std::string& note : result.notes) add("note", note);
    return text;
}

std::string as_text(const std::vector<Entry>& entries, const CheckSettings& settings, bool colour) {
    std::string text;
    for (const Entry& entry : entries) {
        text +=
            fmt::format("line {}: {}\n{}\n", entry.line, entry.statement.text, as_text(entry.result, settings, colour));
    }
    const long passed = count_passed(entries);
    return text + fmt::format("{} passed, {} failed.\n", passed, std::ssize(entries) - passed);
}

int run_check(const Arguments& arguments) {
    const Orders orders = read_orders(arguments, check_orders, CheckSettings::max_order);
    const int seconds = parse_integer(arguments.text("--time-limit", std::to_string(default_seconds)), "--time-limit",
                                      1, CheckSettings::max_seconds);
    const CheckSettings settings{orders.first, orders.last, static_cast<double>(seconds)};
    const int threads = read_threads(arguments);
    const bool wants_json = read_format(arguments, check_formats()) == "json";
    const io::Output output = open_output(arguments);
    std::vector<Entry> entries = read_entries(arguments);

    check_all(entries, settings, threads);
    const bool is_file = arguments.has("--file");
    if (wants_json) {
        output.write((is_file ? as_json(entries, settings) : as_json(entries.front(), settings)).dump());
    } else {
        const bool colour = output.wants_colour();
        output.write(is_file ? as_text(entries, settings, colour) : as_text(entries.front().result, settings, colour));
    }
    return count_passed(entries) == std::ssize(entries) ? exit_yes : exit_no;
}

}  // namespace

Command check_command() {
    return {.name = "check",
            .summary = "Prove an identity of your own for every order J, or find where it fails",
            .example =
                "ttr check \"sum(k=1..J, sin(k*x)^2) = n/2\"\n"
                "ttr check \"for k=0..J: U(k,y)*sin(x) = sin((k+1)*x)\" --format json\n"
                "ttr check --file identities.txt --orders 3..100",
            .options = {{"STATEMENT", "", "LEFT = RIGHT in quotes, in J, n = J+1, x = pi/n, y = cos(x) and a free t",
                         Occurs::repeated},
                        {"--file", "PATH", "A statement on each line; # starts a comment, and - is standard input"},
                        {"--orders", "A..B",
                         fmt::format("Prove it from J = A on, or else check each J up to B (default {}..{})",
                                     check_orders.first, check_orders.last)},
                        {"--time-limit", "SECONDS",
                         fmt::format("Processor time for each statement (default {})", default_seconds)},
                        threads_option(),
                        format_option(check_formats()),
                        output_option()},
            .run = run_check};
}

}  // namespace ttr::cli
