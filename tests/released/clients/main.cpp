#include "client.hpp"

int main() {
    client::use_error();
    client::use_method();
    client::use_cq();
    client::use_stepper();
    client::use_operator();
}
