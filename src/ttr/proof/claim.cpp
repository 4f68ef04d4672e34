#include "ttr/proof/claim.hpp"

namespace ttr::proof {
namespace {

Claim in_group(Group group, std::string id, std::string source, std::string title) {
    Claim result;
    result.id = std::move(id);
    result.source = std::move(source);
    result.title = std::move(title);
    result.group = group;
    return result;
}

}  // namespace

Check enclosed(std::string formula) {
    Check check(std::move(formula));
    check.evidence = Evidence::enclosed;
    return check;
}

Check each_order(std::string words, Evidence evidence, std::function<Finding(int order)> procedure) {
    Check check(std::move(words));
    check.evidence = evidence;
    check.procedure = std::move(procedure);
    return check;
}

Check nested(std::string words, Evidence evidence, std::function<Finding(int order)> procedure) {
    Check check = each_order(std::move(words), evidence, std::move(procedure));
    check.scope = Check::Scope::nested;
    return check;
}

Check once(std::string words, Evidence evidence, std::function<Finding()> procedure) {
    Check check = each_order(std::move(words), evidence, [run = std::move(procedure)](int) { return run(); });
    check.scope = Check::Scope::once;
    return check;
}

Check at(std::vector<int> orders, Check check) {
    check.fixed_orders = std::move(orders);
    return check;
}

Check up_to(int order, Check check) {
    check.highest_order = order;
    return check;
}

Check in_coq(std::string proposition, Check check) {
    check.counterpart = std::move(proposition);
    return check;
}

Claim claim(std::string id, std::string source, std::string title) {
    return in_group(Group::paper, std::move(id), std::move(source), std::move(title));
}

Claim erratum(std::string id, std::string source, std::string title) {
    return in_group(Group::erratum, std::move(id), std::move(source), std::move(title));
}

Claim beyond(std::string id, std::string title) {
    return in_group(Group::beyond, std::move(id), "", std::move(title));
}

}  // namespace ttr::proof
