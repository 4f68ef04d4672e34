#include <ttr/error.hpp>

#include <string>

#include "client.hpp"

void client::use_error() {
    require(throws<std::invalid_argument>([] { throw ttr::InputError("cause"); }), "the base of InputError");
    require(ttr::InputError(std::string("cause")).what() == std::string("cause"), "the message of InputError");
}
