#include "ttr/io/json.hpp"

#include "cli/report/report.hpp"

namespace ttr::cli {
namespace {

using io::Json;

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

Json names_of(const std::set<proof::Lemma>& lemmas) {
    Json names = Json::array();
    for (const proof::Lemma lemma : lemmas) names.push_back(name_of(lemma));
    return names;
}

/// Orders are strings here, as they may be of any size.
Json as_json(const proof::Proof& proof) {
    Json separate = Json::array();
    for (const Rational& order : proof.separate_orders) separate.push_back(order.to_string());
    return Json::object(
        {{"lemmas", names_of(proof.lemmas)},
         {"separate_orders", separate},
         {"gap",
          proof.gap ? Json::object({{"J", proof.gap->order.to_string()}, {"reason", proof.gap->reason}}) : Json()}});
}

Json as_json(const proof::MutantCount& count) {
    return Json::object({{"tried", count.tried}, {"refuted", count.refuted}, {"undefined", count.undefined}});
}

Json as_json(const proof::Outcome& outcome, const std::string& text) {
    return Json::object({{"text", text},
                         {"evidence", name_of(outcome.evidence)},
                         {"orders", runs_of(outcome.orders)},
                         {"every_order", outcome.covers_every_order()},
                         {"finding", outcome.objection ? as_json(*outcome.objection) : Json()},
                         {"proof", outcome.proof ? as_json(*outcome.proof) : Json()}});
}

Json as_json(const proof::Survivor& survivor) {
    Json json = as_json(survivor, survivor.text);
    json.set("change", survivor.change);
    return json;
}

Json as_json(const proof::PartVerdict& part) {
    Json survivors = Json::array();
    for (const proof::Survivor& survivor : part.mutation.survivors) survivors.push_back(as_json(survivor));
    Json json = as_json(part, part.statement ? part.statement->text : part.text);
    json.set("written", part.statement ? Json(part.text) : Json())
        .set("role", name_of(part.role))
        .set("passed", part.passed)
        .set("stops_early", part.stops_early)
        .set("mutants", as_json(part.mutation.count))
        .set("survivors", std::move(survivors));
    return json;
}

Json as_json(const proof::FormalProof& proof) {
    return Json::object({{"checked", proof.is_checked()}, {"theorems", proof.theorems()}});
}

Json as_json(const proof::Need& need) {
    return Json::object({{"id", need.id},
                         {"passed", need.failure.empty()},
                         {"evidence", name_of(need.evidence)},
                         {"orders", need.orders ? runs_of(*need.orders) : Json()}});
}

Json as_json(const proof::Verdict& verdict) {
    Json needs = Json::array();
    for (const proof::Need& need : verdict.needs) needs.push_back(as_json(need));
    Json checks = Json::array();
    for (const proof::PartVerdict& part : verdict.parts) checks.push_back(as_json(part));
    Json definitions = Json::array();
    for (const auto& definition : verdict.definitions()) definitions.push_back(definition->text);
    std::vector<std::string> argued;
    std::vector<std::string> cited;
    for (const proof::Passage& passage : verdict.passages) {
        (passage.kind == proof::Passage::Kind::citation ? cited : argued).push_back(passage.text);
    }
    Json claim = identity_of(verdict);
    claim.set("passed", verdict.passed())
        .set("evidence", name_of(verdict.evidence()))
        .set("rests_on", verdict.passed() ? Json(name_of(verdict.ground())) : Json())
        .set("formal", as_json(verdict.formal))
        .set("orders", runs_of(verdict.orders()))
        .set("stops_early", verdict.stops_early())
        .set("every_order", verdict.covers_every_order())
        .set("lemmas", names_of(verdict.lemmas()))
        .set("mutants", as_json(verdict.mutants()))
        .set("needs", std::move(needs))
        .set("definitions", std::move(definitions))
        .set("checks", std::move(checks))
        .set("argued", std::move(argued))
        .set("cites", std::move(cited))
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
    for (const proof::Claim& claim : claims) {
        list.push_back(identity_of(claim).set("formal", as_json(formal_proof_of(claim))));
    }
    return Json::object().set("claims", std::move(list)).dump();
}

}  // namespace ttr::cli
