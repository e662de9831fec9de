#include "control/osc/lag.h"

#include <algorithm>
#include <cmath>

namespace rotunda {
namespace {

constexpr double first_lag_edge = 0.1;  // ms
constexpr double lag_bin_ratio = 1.01;

double up_to_microseconds(double milliseconds) { return std::ceil(milliseconds * 1000) / 1000; }

}  // namespace

void LagHistogram::add(double milliseconds) {
  const double ratio = std::max(1.0, milliseconds / first_lag_edge);
  const auto bin = static_cast<std::size_t>(std::ceil(std::log(ratio) / std::log(lag_bin_ratio)));
  ++bins_[std::min(bin, bins_.size() - 1)];
  ++count_;
  worst_ = std::max(worst_, milliseconds);
}

double LagHistogram::percentile(double share) const {
  double counted = 0;
  for (std::size_t bin = 0; bin + 1 < bins_.size(); ++bin) {
    counted += bins_[bin];
    if (counted < share * static_cast<double>(count_)) continue;
    return std::min(worst_, first_lag_edge * std::pow(lag_bin_ratio, bin));
  }
  return worst_;
}

Value LagHistogram::report() const {
  if (count_ == 0) return {};
  return Value::object({{"count", count_},
                        {"median", up_to_microseconds(percentile(0.5))},
                        {"p99", up_to_microseconds(percentile(0.99))},
                        {"worst", up_to_microseconds(worst_)}});
}

}  // namespace rotunda
