#include <doctest/doctest.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <random>

#include "ttr/error.hpp"
#include "ttr/io/csv.hpp"
#include "ttr/io/data_file.hpp"
#include "ttr/io/npy.hpp"

namespace ttr::io {
namespace {

using Values = std::vector<double>;

std::string npy_bytes(const Series& series) {
    std::string bytes;
    to_npy(series)([&](std::string_view piece) { bytes += piece; });
    return bytes;
}

bool have_same_bits(const Values& left, const Values& right) {
    const auto bits = [](double value) { return std::bit_cast<std::uint64_t>(value); };
    return std::ranges::equal(left, right, {}, bits, bits);
}

/// Any finite doubles, or else those that look like something other than a value.
Values random_values(std::mt19937_64& random, std::size_t count) {
    const Values awkward{0, -0.0, 1, 2, 5, 234, 0.5, 5e-324};
    const bool is_awkward = random() % 2 == 0;
    Values values;
    while (values.size() < count) {
        const double value = is_awkward ? awkward[random() % awkward.size()] : std::bit_cast<double>(random());
        if (std::isfinite(value)) values.push_back(value);
    }
    return values;
}

TEST_CASE("what is written as CSV or .npy reads back to the same bits") {
    std::mt19937_64 random(2);
    for (int trial = 0; trial < 2000; ++trial) {
        const std::size_t steps = 1 + random() % 6;
        const double end = Values{1, static_cast<double>(steps), std::acos(-1.0), 3e-9}[random() % 4];
        Values t;
        for (std::size_t n = 0; n < steps; ++n) t.push_back(static_cast<double>(n) * end / static_cast<double>(steps));
        t.push_back(end);
        if (random() % 3 == 0) t.clear();
        const Values real = random_values(random, steps + 1);
        const Values imag = random_values(random, random() % 2 * (steps + 1));
        const Series series{t, real, imag};
        CAPTURE(to_csv(series));
        for (const std::string& bytes : {to_csv(series), npy_bytes(series)}) {
            const DataFile file = parse_data_file("f", bytes);
            CHECK(have_same_bits(file.real, real));
            CHECK(have_same_bits(file.imag, imag));
            CHECK(file.end == (t.empty() ? std::nullopt : std::optional(end)));
        }
    }
}

TEST_CASE("a .npy file of several pieces is read back bit for bit") {
    std::mt19937_64 random(4);
    Values t(40'001);
    for (std::size_t n = 0; n < t.size(); ++n) t[n] = static_cast<double>(n);
    const Values real = random_values(random, t.size());
    const Values imag = random_values(random, t.size());
    const DataFile file = parse_data_file("f", npy_bytes({t, real, imag}));
    CHECK(have_same_bits(file.real, real));
    CHECK(have_same_bits(file.imag, imag));
    CHECK(file.end == t.back());
}

TEST_CASE("a .npy file gives the exact decimal value of each number") {
    const Values values{0.1, -2, 0};
    const DataFile file = parse_data_file("f", npy_bytes({.real = values}), {.wants_text = true});
    CHECK(file.real_text ==
          std::vector<std::string>{"1.000000000000000055511151231257827021181583404541015625e-1", "-2e0", "0e0"});
    CHECK_FALSE(file.significant_digits);
}

TEST_CASE("a .npy file that is cut short anywhere, or goes on, is refused") {
    const Values values{0, 0.5, 1};
    const std::string bytes = npy_bytes({values, values});
    for (std::size_t size = 0; size < bytes.size(); ++size) {
        CHECK_THROWS_AS(parse_data_file("f", bytes.substr(0, size)), InputError);
    }
    CHECK_THROWS_AS(parse_data_file("f", bytes + bytes), InputError);
}

TEST_CASE("a damaged file is read as finite numbers, or refused as bad input") {
    const Values values{0, 0.5, 1, 1.5};
    const std::vector<std::string> samples{
        npy_bytes({values, values}),       to_csv({values, values, values}), "0,5\n1,5\n2\n",
        "Title\n;t;g\n0;0;1,5\n1;0,5;2\n", "# t g\n0 (1,2)\n1 1 + 2i",       "[1, 2]"};
    const std::string alphabet = "0129,,;;..\n\n\t \"'()[]#%+-eij";
    std::mt19937_64 random(3);
    int accepted = 0;
    for (int trial = 0; trial < 20'000; ++trial) {
        std::string bytes = samples[random() % samples.size()];
        for (auto edits = 1 + random() % 4; edits > 0; --edits) {
            const std::size_t at = random() % (bytes.size() + 1);
            const std::size_t removed = random() % 3;
            bytes.replace(at, removed, random() % 2, alphabet[random() % alphabet.size()]);
        }
        CAPTURE(bytes);
        try {
            const DataFile file = parse_data_file(
                "f", bytes,
                {.column = trial % 5 == 0 ? "2" : "", .has_time_scale = trial % 2 == 0, .wants_text = true});
            REQUIRE(file.real.size() >= 2);
            REQUIRE(std::ranges::all_of(file.real, [](double value) { return std::isfinite(value); }));
            REQUIRE((file.imag.empty() || file.imag.size() == file.real.size()));
            REQUIRE(file.end.value_or(1) > 0);
            ++accepted;
        } catch (const InputError& error) {
            REQUIRE(error.what()[0] == 'f');
        }
    }
    CHECK(accepted > 1000);
}

}  // namespace
}  // namespace ttr::io
