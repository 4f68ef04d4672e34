#pragma once

#include <string>
#include <vector>

#include "ttr/audit/row.hpp"

/// The rows of `ttr audit` in each format. `scope` is a phrase that says what was audited.
namespace ttr::cli {

std::string audit_text(const std::vector<audit::Row>& rows, const std::string& scope, bool has_colour);
std::string audit_json(const std::vector<audit::Row>& rows);
std::string audit_latex(const std::vector<audit::Row>& rows, const std::string& scope);

}  // namespace ttr::cli
