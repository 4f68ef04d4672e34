#include "ttr/io/json.hpp"

#include <doctest/doctest.h>

#include <bit>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <random>
#include <stdexcept>

using ttr::io::Json;

TEST_CASE("JSON keeps the order of keys and the type of each value") {
    const Json json =
        Json::object({{"z", 4}, {"a", "x\"\n"}, {"yes", true}, {"none", Json()}, {"list", Json::array()}});
    CHECK(json.dump() == R"({
  "z": 4,
  "a": "x\"\n",
  "yes": true,
  "none": null,
  "list": []
}
)");
}

TEST_CASE("a copy of a JSON value is independent of the original") {
    const Json original(std::vector<std::string>{"1"});
    Json copy = original;
    CHECK(copy.push_back(2).dump() == "[\n  \"1\",\n  2\n]\n");
    CHECK(original.dump() == "[\n  \"1\"\n]\n");
}

TEST_CASE("a double in JSON reads back to the same bits") {
    std::mt19937_64 random(2);
    for (int trial = 0; trial < 2000; ++trial) {
        const std::uint64_t bits = random();
        const auto value = std::bit_cast<double>(bits);
        if (!std::isfinite(value)) continue;
        CHECK(std::bit_cast<std::uint64_t>(std::strtod(Json(value).dump().c_str(), nullptr)) == bits);
    }
}

TEST_CASE("JSON refuses numbers that are not finite") {
    CHECK_THROWS_AS(Json(std::nan("")), std::domain_error);
    CHECK_THROWS_AS(Json(std::vector{1.0, std::numeric_limits<double>::infinity()}), std::domain_error);
}

TEST_CASE("malformed UTF-8 does not stop a JSON report") {
    CHECK(Json("\xFF").dump() == "\"\uFFFD\"\n");
}
