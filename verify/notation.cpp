#include "verify/notation.hpp"

#include "ttr/proof/expect.hpp"
#include "ttr/theory/paper.hpp"

namespace ttr::verify {

proof::Check costly(const char* formula) {
    return proof::up_to(16, formula);
}

Algebraic exact_y(int order) {
    return NumberField::cosine(order + 1).generator();
}

Ball enclosed_y(int order) {
    return cos_pi(Rational(1, order + 1), 256 + 5L * order);
}

proof::Finding for_every_c(int order, const std::function<proof::Finding(const Coefficients&)>& test) {
    return proof::for_all(1, order, [&](long l) {
        Coefficients c(order - 1);
        if (l >= 2) c[l - 2] = 1;
        proof::Finding finding = test(c);
        if (!finding.holds()) finding.detail += l >= 2 ? ", for c_" + std::to_string(l) + " = 1 alone" : ", for c = 0";
        return finding;
    });
}

Polynomial delta(const Coefficients& c) {
    return paper::delta(std::vector<Polynomial>(c.begin(), c.end()), Polynomial::monomial(1));
}

std::vector<Rational> cosine_series(const Coefficients& c) {
    std::vector<Rational> a = paper::cosine_coefficients(c);
    a.insert(a.begin(), {4 - 2 * c[0], -4 * c[0]});
    return a;
}

Polynomial on_circle(const std::vector<Rational>& a, long degree) {
    std::vector<Rational> powers(2 * degree + 1);
    for (long k = 0; k < std::ssize(a); ++k) {
        powers.at(degree + k) += a[k] / 2;
        powers.at(degree - k) += a[k] / 2;
    }
    return Polynomial(powers);
}

}  // namespace ttr::verify
