#include "ttr/machine.hpp"

#include <doctest/doctest.h>

#include "ttr/error.hpp"

TEST_CASE("a megabyte of memory is granted and an exabyte is refused") {
    CHECK_NOTHROW(ttr::require_memory(1e6, "Ask for less."));
    CHECK_THROWS_AS(ttr::require_memory(1e18, "Ask for less."), ttr::InputError);
}
