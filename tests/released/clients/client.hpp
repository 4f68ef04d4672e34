#pragma once

#include <complex>
#include <cstdlib>
#include <iostream>

/// Each client includes one installed header and uses every name that version 1.0.0 has in it. Clients are never edited
/// to suit a later version.
namespace client {

void use_error();
void use_method();
void use_cq();
void use_stepper();
void use_operator();

inline void require(bool holds, const char* what) {
    if (holds) return;
    std::cerr << "broken: " << what << '\n';
    std::exit(1);
}

inline bool near(std::complex<double> a, std::complex<double> b) {
    return std::abs(a - b) < 1e-8;
}

template <class Error, class Call>
bool throws(Call call) {
    try {
        call();
    } catch (const Error&) {
        return true;
    }
    return false;
}

}  // namespace client
