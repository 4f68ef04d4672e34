#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ttr::io {

/// A JSON value to be written, such as Json::object({{"J", 4}, {"values", strings}}). Keys keep their order.
/// It hides nlohmann/json, which is slow to compile.
class Json {
public:
    Json();  ///< null
    Json(bool value);
    template <std::integral Integer>
    Json(Integer value) : Json(static_cast<std::int64_t>(value)) {}
    Json(std::int64_t value);
    Json(double value);  ///< Reads back to the same bits. Throws std::domain_error unless it is finite.
    Json(const char* text);
    Json(std::string_view text);
    Json(std::string text);
    Json(std::vector<std::string> texts);
    Json(const std::vector<double>& values);

    static Json array(std::vector<Json> items = {});
    static Json object(std::vector<std::pair<std::string, Json>> members = {});

    Json(const Json& other);
    Json(Json&& other) noexcept;
    Json& operator=(Json other) noexcept;
    ~Json();

    /// Adds a member to an object. Unlike a braced list, it does not copy a large value.
    Json& set(const std::string& key, Json value);
    /// Adds an item to an array.
    Json& push_back(Json item);

    /// Indented, with a final newline. Bytes that are not UTF-8 become U+FFFD.
    [[nodiscard]] std::string dump() const;

private:
    struct Value;
    std::unique_ptr<Value> value_;
};

}  // namespace ttr::io
