#include "ttr/io/json.hpp"

#include "cli/report/report.hpp"

namespace ttr::cli {
namespace {

using io::Json;
using Role = proof::Claim::Role;

/// Runs of consecutive orders, as [[2, 6], [9, 9]].
Json runs_of(const std::vector<int>& orders) {
    Json runs = Json::array();
    for (const Orders& run : consecutive_runs(orders)) runs.push_back(Json::array({run.first, run.last}));
    return runs;
}

template <class Named>
Json identity_of(const Named& claim) {
    return Json::object(
        {{"id", claim.id}, {"title", claim.title}, {"source", claim.source}, {"group", name_of(claim.group)}});
}

Json as_json(const proof::Objection& objection) {
    const proof::Finding& finding = objection.finding;
    return Json::object({{"verdict", name_of(finding.kind)},
                         {"J", objection.order ? Json(*objection.order) : Json()},
                         {"detail", finding.detail},
                         {"left", finding.left},
                         {"right", finding.right},
                         {"difference", finding.difference}});
}

Json as_json(const proof::PartVerdict& part) {
    return Json::object({{"role", name_of(part.role)},
                         {"text", part.text},
                         {"passed", part.passed},
                         {"evidence", name_of(part.evidence)},
                         {"orders", runs_of(part.orders)},
                         {"stops_early", part.stops_early},
                         {"finding", part.objection ? as_json(*part.objection) : Json()}});
}

Json as_json(const proof::Verdict& verdict) {
    Json checks = Json::array();
    for (const proof::PartVerdict& part : verdict.parts) checks.push_back(as_json(part));
    Json claim = identity_of(verdict);
    claim.set("passed", verdict.passed())
        .set("evidence", name_of(verdict.evidence()))
        .set("orders", runs_of(verdict.orders()))
        .set("stops_early", verdict.stops_early())
        .set("mutants",
             Json::object({{"tried", verdict.count(Role::twin)}, {"refuted", verdict.count_passed(Role::twin)}}))
        .set("checks", std::move(checks))
        .set("argued", verdict.arguments)
        .set("defects", verdict.defects());
    return claim;
}

}  // namespace

std::string json_report(const Report& report) {
    Json claims = Json::array();
    for (const proof::Verdict& verdict : report.verdicts) claims.push_back(as_json(verdict));
    Json cited = Json::array();
    for (const proof::Citation& citation : report.citations) {
        cited.push_back(Json::object({{"source", citation.source}, {"title", citation.title}}));
    }
    return Json::object(
               {{"passed", report.passed()},
                {"failed", report.failed()},
                {"orders", Json::array({Json::array({report.settings.first_order, report.settings.last_order})})},
                {"digits", report.settings.digits}})
        .set("claims", std::move(claims))
        .set("cited", std::move(cited))
        .dump();
}

std::string json_list(const std::vector<proof::Claim>& claims) {
    Json list = Json::array();
    for (const proof::Claim& claim : claims) list.push_back(identity_of(claim));
    return Json::object().set("claims", std::move(list)).dump();
}

}  // namespace ttr::cli
