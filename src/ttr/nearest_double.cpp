#include "ttr/nearest_double.hpp"

#include <clocale>
#include <cstdlib>
#include <new>

#if __has_include(<xlocale.h>)
#include <xlocale.h>  // Where macOS declares strtod_l.
#endif

namespace ttr {

double nearest_double(const std::string& decimal) {
    static const locale_t with_decimal_point = [] {
        const locale_t locale = newlocale(LC_ALL_MASK, "C", nullptr);
        if (locale == nullptr) throw std::bad_alloc();
        return locale;
    }();
    return strtod_l(decimal.c_str(), nullptr, with_decimal_point);
}

}  // namespace ttr
