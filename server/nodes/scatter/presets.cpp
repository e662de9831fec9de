#include <algorithm>
#include <numbers>

#include "nodes/scatter/parameters.h"

namespace rotunda {
namespace {

constexpr int preset_bands = 64;

struct PresetBand {
  double x = 0;
  double y = 0;
  double z = 0;
  double delay = 0;
};

struct ScatterPreset {
  std::string_view name;
  PresetBand (*band)(double share);  // 0 for the lowest band and 1 for the highest
  double spin = 0;
  double feedback = 0;
  double smear = 0;
};

double wave(double turns) { return std::sin(2 * std::numbers::pi * turns); }

// The bass stays near the middle, where every speaker helps to carry it.
double opening(double share) { return std::min(1.0, 0.15 + 4 * share); }

// Well mixed, and the same every time.
double scattered(double share, double stride) {
  return std::fmod(std::floor(share * 31.5) * stride, 1);
}

constexpr std::array scatter_presets = std::to_array<ScatterPreset>({
    {"fan", [](double s) { return PresetBand{-wave(0.25 + s / 2), wave(s / 2)}; }},
    {"spiral",
     [](double s) {
       return PresetBand{-opening(s) * wave(2.5 * s), opening(s) * wave(0.25 + 2.5 * s), 2 * s - 1};
     },
     0.08},
    {"weave",
     [](double s) { return PresetBand{opening(s) * wave(6 * s), 0.7 * wave(0.25 + 1.5 * s)}; }},
    {"tower", [](double s) { return PresetBand{0.5 * s * wave(4 * s), 1 - 2 * s, 2 * s - 1}; }},
    {"rain",
     [](double s) {
       const double angle = scattered(s, 0.381966);
       return PresetBand{opening(s) * wave(angle), opening(s) * wave(0.25 + angle), 2 * s - 1,
                         s < 0.15 ? 0 : 60 + 700 * scattered(s, 0.754878)};
     },
     0, 0.35, 300},
    {"echoes",
     [](double s) { return PresetBand{wave(1.5 * s), wave(0.25 + 1.5 * s), 0, 600 * s * s}; }, 0.03,
     0.5},
    {"centre", [](double /*share*/) { return PresetBand{}; }},
});

}  // namespace

Value scatter_preset(std::string_view key, std::string_view name) {
  const ScatterPreset& preset = *std::ranges::find(scatter_presets, name, &ScatterPreset::name);
  const bool first = key == "preset";
  Value values = Value::object();
  for (const auto& [list, member] : {std::pair{"x", &PresetBand::x},
                                     {"y", &PresetBand::y},
                                     {"z", &PresetBand::z},
                                     {"delay", &PresetBand::delay}}) {
    Value::Items& items = values.edit(std::string(list) + (first ? "" : "2")).edit_items();
    for (int band = 0; band < preset_bands; ++band) {
      items.emplace_back(std::round(1000 * (preset.band(band / (preset_bands - 1.0)).*member)) /
                         1000);
    }
  }
  if (!first) return values;
  values.edit("pattern") = "table";
  values.edit("morph") = 0;
  values.edit("spin") = preset.spin;
  values.edit("feedback") = preset.feedback;
  values.edit("smear") = preset.smear;
  return values;
}

}  // namespace rotunda
