#pragma once

namespace millrace {

// The library's exp and log differ in the last bit between processors, and a seed must give the same plan on
// all. These use only operations that round alike everywhere. They are good to about 12 digits.

double portableExp(double x);
/// For a positive, finite x.
double portableLog(double x);

/// From `first` at 0 to `last` at 1, by equal factors. Both are positive.
double geometricBlend(double first, double last, double share);

}  // namespace millrace
