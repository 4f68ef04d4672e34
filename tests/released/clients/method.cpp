#include <ttr/method/method.hpp>

#include "client.hpp"

void client::use_method() {
    using ttr::Method;
    const Method optimal = Method::ttr(4);
    const std::string& name = optimal.name();
    require(name == "TTR4" && optimal.is_a_stable(), "Method::ttr");
    require(Method::named("Bdf2").name() == "BDF2" && !Method::named("bdf3").is_a_stable(), "Method::named");
    require(Method::from_c("1/2").is_a_stable() && !Method::from_c("2, 2/3").is_a_stable(), "Method::from_c");
    require(Method::from_delta("(1-z) + (1-z)^2/2").is_a_stable(), "Method::from_delta");
    require(Method::from_alpha_beta("1/2,-2,3/2", "0,0,1").is_a_stable(), "Method::from_alpha_beta");
    require(throws<ttr::InputError>([] { Method::ttr(1); }), "a bad order throws InputError");

    Method copy = Method::named("tr");
    copy = optimal;
    const ttr::method::Definition& definition = copy.definition();
    require(&definition == &optimal.definition(), "a copy of a Method shares its definition");
}
