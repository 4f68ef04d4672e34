#include "ttr/cq/formula/elementary.hpp"

#include <cmath>

namespace ttr::cq::elementary {

void sqrt(In x, Out root) {
    for (std::size_t k = 0; k < x.size(); ++k) root[k] = std::sqrt(x[k]);
}

void exp(In x, Out power) {
    for (std::size_t k = 0; k < x.size(); ++k) power[k] = std::exp(x[k]);
}

void log(In x, Out logarithm) {
    for (std::size_t k = 0; k < x.size(); ++k) logarithm[k] = std::log(x[k]);
}

void pow(In x, double exponent, Out power) {
    for (std::size_t k = 0; k < x.size(); ++k) power[k] = std::pow(x[k], exponent);
}

void sin_cos(In x, Out sine, Out cosine) {
    for (std::size_t k = 0; k < x.size(); ++k) {
        const double angle = x[k];
        sine[k] = std::sin(angle);
        cosine[k] = std::cos(angle);
    }
}

void sinh_cosh(In x, Out sine, Out cosine) {
    for (std::size_t k = 0; k < x.size(); ++k) {
        const double angle = x[k];
        sine[k] = std::sinh(angle);
        cosine[k] = std::cosh(angle);
    }
}

void hypot(In x, In y, Out length) {
    for (std::size_t k = 0; k < x.size(); ++k) {
        const double square = x[k] * x[k] + y[k] * y[k];
        length[k] = square > 1e-280 && square < 1e280 ? std::sqrt(square) : std::hypot(x[k], y[k]);
    }
}

void atan2(In y, In x, Out angle) {
    for (std::size_t k = 0; k < x.size(); ++k) angle[k] = std::atan2(y[k], x[k]);
}

}  // namespace ttr::cq::elementary
