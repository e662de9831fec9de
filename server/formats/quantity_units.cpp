#include "formats/quantity_units.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "dsp/decibels.h"
#include "formats/quantity.h"
#include "protocol/text.h"
#include "space/vector.h"

namespace rotunda {
namespace {

struct KnownUnit {
  std::string_view names;  // in lower case, between spaces
  std::string_view base;
  double size;  // in the base unit
};

constexpr auto known_units = std::to_array<KnownUnit>({
    {"m metre metres meter meters", "m", 1},
    {"cm", "m", 0.01},
    {"mm", "m", 0.001},
    {"ft foot feet", "m", 0.3048},
    {"in inch inches", "m", 0.0254},
    {"yd yard yards", "m", 0.9144},
    {"° º ˚ deg degree degrees", "°", 1},
    {"rad radian radians", "°", degrees(1)},
    {"s sec secs second seconds", "s", 1},
    {"ms msec millisecond milliseconds", "s", 1e-3},
    {"us µs μs", "s", 1e-6},
    {"min minute minutes", "s", 60},
    {"hz hertz", "Hz", 1},
    {"khz", "Hz", 1000},
    {"db dbfs decibel decibels", "dB", 1},
    {"°/s deg/s", "°/s", 1},
    {"rad/s", "°/s", degrees(1)},
    {"rpm", "°/s", 6},
    {"/s", "/s", 1},
    {"%", "", 0.01},
    {"linear lin", "linear", 1},
    {"sample samples", "samples", 1},  // known, to be refused: a file does not give its rate
});

const KnownUnit* find_unit(std::string_view word) {
  const std::string lower = lower_case(word);
  for (const KnownUnit& known : known_units) {
    const auto names = split(known.names, ' ');
    if (std::ranges::find(names, lower) != names.end()) return &known;
  }
  return nullptr;
}

}  // namespace

std::optional<double> convert_unit(double amount, std::string_view from, std::string_view to) {
  if (from == to) return amount;
  const KnownUnit* given = find_unit(from);
  const KnownUnit* wanted = find_unit(to);
  if (!given || (!wanted && !to.empty())) return std::nullopt;
  if (given->base == "linear" && to == "dB" && amount >= 0) {
    return std::max<double>(amount > 0 ? 20 * std::log10(amount) : off_decibels, off_decibels);
  }
  if (given->base != (wanted ? wanted->base : "")) return std::nullopt;
  if (given == wanted) return amount;
  // Rounded, so that 350 cm is the same number as 3.5 m.
  return std::round(amount * given->size / (wanted ? wanted->size : 1) * 1e9) / 1e9;
}

bool is_unit(std::string_view word) { return find_unit(word) != nullptr; }

bool converts_to(std::string_view word, std::string_view wanted) {
  return convert_unit(1, word, wanted).has_value();
}

}  // namespace rotunda
