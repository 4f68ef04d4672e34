#include "ttr/io/json.hpp"

#include <nlohmann/json.hpp>

#include <cmath>
#include <stdexcept>

namespace ttr::io {
namespace {

using Tree = nlohmann::ordered_json;

void require_finite(double value) {
    if (!std::isfinite(value)) throw std::domain_error("a result is not a finite number");
}

}  // namespace

struct Json::Value {  // NOLINT(bugprone-exception-escape): a null tree allocates nothing.
    Tree tree = nullptr;
};

Json::Json() : value_(std::make_unique<Value>()) {}

Json::Json(bool value) : Json() {
    value_->tree = value;
}

Json::Json(std::int64_t value) : Json() {
    value_->tree = value;
}

Json::Json(double value) : Json() {
    require_finite(value);
    value_->tree = value;
}

Json::Json(const char* text) : Json(std::string(text)) {}

Json::Json(std::string_view text) : Json(std::string(text)) {}

Json::Json(std::string text) : Json() {
    value_->tree = std::move(text);
}

Json::Json(std::vector<std::string> texts) : Json() {
    value_->tree = Tree::array_t(std::make_move_iterator(texts.begin()), std::make_move_iterator(texts.end()));
}

Json::Json(const std::vector<double>& values) : Json() {
    for (const double value : values) require_finite(value);
    value_->tree = values;
}

Json Json::array(std::vector<Json> items) {
    Json result;
    result.value_->tree = Tree::array();
    for (Json& item : items) result.push_back(std::move(item));
    return result;
}

Json Json::object(std::vector<std::pair<std::string, Json>> members) {
    Json result;
    result.value_->tree = Tree::object();
    for (auto& member : members) result.set(member.first, std::move(member.second));
    return result;
}

Json::Json(const Json& other) : value_(std::make_unique<Value>(*other.value_)) {}

Json::Json(Json&& other) noexcept = default;

Json& Json::operator=(Json other) noexcept {
    value_.swap(other.value_);
    return *this;
}

Json::~Json() = default;

Json& Json::set(const std::string& key, Json value) {
    value_->tree[key] = std::move(value.value_->tree);
    return *this;
}

Json& Json::push_back(Json item) {
    value_->tree.push_back(std::move(item.value_->tree));
    return *this;
}

std::string Json::dump() const {
    return value_->tree.dump(2, ' ', false, Tree::error_handler_t::replace) + '\n';
}

}  // namespace ttr::io
