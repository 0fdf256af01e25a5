#include "core/base/portable_math.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numbers>

namespace millrace {

double portableExp(double x) {
    x = std::clamp(x, -800.0, 800.0);
    const int halvings = static_cast<int>(x * std::numbers::log2e + (x < 0 ? -0.5 : 0.5));
    const double rest = x - halvings * std::numbers::ln2;
    double sum = 1;
#pragma GCC unroll 10
    for (int term = 10; term > 0; --term) sum = 1 + sum * (rest * (1.0 / term));
    return std::ldexp(sum, halvings);
}

double portableLog(double x) {
    int exponent = 0;
    const double mantissa = std::frexp(x, &exponent) * std::numbers::sqrt2;
    const double ratio = (mantissa - 1) / (mantissa + 1);
    double sum = 0;
#pragma GCC unroll 8
    for (int term = 15; term > 0; term -= 2) sum = 1.0 / term + sum * (ratio * ratio);
    return 2 * ratio * sum + (exponent - 0.5) * std::numbers::ln2;
}

double geometricBlend(double first, double last, double share) {
    assert(first > 0 && last > 0);
    return first * portableExp(share * portableLog(last / first));
}

}  // namespace millrace
