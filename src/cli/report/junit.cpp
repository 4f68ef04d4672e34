#include <fmt/format.h>

#include "cli/report/report.hpp"
#include "ttr/io/escape.hpp"

namespace ttr::cli {
namespace {

using io::escape_xml;

std::string test_case(const proof::Verdict& verdict) {
    std::string xml = fmt::format("    <testcase classname=\"ttr.{}\" name=\"{}\">\n", name_of(verdict.group),
                                  escape_xml(verdict.id));
    if (!verdict.passed()) {
        xml += fmt::format("      <failure message=\"{}\">{}</failure>\n", escape_xml("Not verified: " + verdict.title),
                           escape_xml(describe_failures(verdict)));
    }
    return xml + fmt::format("      <system-out>{}</system-out>\n    </testcase>\n",
                             escape_xml(verdict.title + '\n' + describe_steps(verdict)));
}

}  // namespace

std::string junit_report(const Report& report) {
    const std::string counts =
        fmt::format(R"(tests="{}" failures="{}" errors="0")", report.verdicts.size(), report.failed());
    std::string xml = fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n  <testsuite name=\"ttr verify\" {0}>\n",
        counts);
    for (const proof::Verdict& verdict : report.verdicts) xml += test_case(verdict);
    return xml + "  </testsuite>\n</testsuites>\n";
}

}  // namespace ttr::cli
