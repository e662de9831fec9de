#include "show/upmix.h"

#include <fmt/core.h>

#include <algorithm>

#include "mix/rig.h"

namespace rotunda {
namespace {

struct UpmixSide {
  std::string_view name;
  int sign;  // of its azimuths
  int outlet;
};

constexpr std::array upmix_sides{UpmixSide{"left", 1, 1}, UpmixSide{"right", -1, 2}};

// Each ambience channel makes three stems, which on a ring of eight have a speaker each.
constexpr std::array<std::string_view, 3> ambient_stems{"plain", "plus", "minus"};
constexpr std::array<double, 3> ambient_azimuths{67.5, 112.5, 157.5};

// Of the speakers near ear height on one side, between two angles from the front.
std::vector<double> azimuths_between(std::span<const Speaker> mains, int sign, double from,
                                     double to) {
  std::vector<double> found;
  for (const Speaker& speaker : mains) {
    const Polar polar = to_polar(speaker.position);
    const double azimuth = sign * polar.azimuth;
    if (std::abs(polar.elevation) < 25 && azimuth > from && azimuth < to) found.push_back(azimuth);
  }
  return found;
}

// Ties go to the one further back.
double nearest_azimuth(const std::vector<double>& azimuths, double wanted) {
  if (azimuths.empty()) return wanted;
  return std::ranges::min(azimuths, {},
                          [wanted](double each) { return std::abs(each - wanted - 1e-3); });
}

// Stems that share a speaker add up in phase, and so need less than a third of the power each.
double ambient_decibels(const Panner& panner, const std::array<double, 3>& azimuths,
                        double radius) {
  std::array<std::array<double, 3>, most_speakers> gains = {};
  for (int stem = 0; stem < 3; ++stem) {
    Gains panned;
    PanHint hint = 0;
    panner.pan({to_vector({azimuths[stem], 0, radius})}, hint, panned);
    for (const auto& [channel, gain] : panned) gains[channel][stem] = gain;
  }
  double power = 0;
  for (const auto& [plain, plus, minus] : gains) {
    power +=
        std::pow(plain + (plus + minus) / std::numbers::sqrt2, 2) + std::pow(plus - minus, 2) / 2;
  }
  return -10 * std::log10(power > 0 ? power : 3);
}

}  // namespace

Value upmix_nodes() {
  Value nodes = Value::object({{"split", Value::object({{"type", "ambience"}})}});
  const auto add = [&nodes](const std::string& name, const char* type,
                            const std::string& wire) -> Value& {
    return nodes.edit(name) = Value::object({{"type", type}, {"in", Value::list({wire})}});
  };
  for (const auto& [side, sign, outlet] : upmix_sides)
    add(std::string(side), "place", fmt::format("split.{}", outlet));
  for (const std::string_view stem : ambient_stems) {
    for (const auto& [side, sign, outlet] : upmix_sides) {
      const std::string name = fmt::format("{}_{}", side, stem);
      std::string wire = fmt::format("split.{}", outlet + 2);
      if (stem != "plain") {
        add(name + "_comb", "comb", wire).edit("sign") = stem;
        wire = name + "_comb.1";
      }
      add(name, "place", wire);
    }
  }
  return nodes;
}

Value upmix_fit(const Value& speakers, double radius) {
  const std::vector<Speaker> mains = main_speakers_of(speakers);
  const auto panner = make_vbap(mains);
  const auto offset = [](double azimuth) {
    return Value::list({std::round(azimuth * 1e6) / 1e6, 0});
  };
  Value fit = Value::object();
  bool surrounds = false;
  for (const auto& [side, sign, outlet] : upmix_sides) {
    const double front = nearest_azimuth(azimuths_between(mains, sign, 5, 65), 30);
    const std::vector<double> behind =
        azimuths_between(mains, sign, std::max(front + 5, 50.0), 179);
    surrounds = surrounds || !behind.empty();
    std::array<double, 3> azimuths = {};
    for (int stem = 0; stem < 3; ++stem) {
      azimuths[stem] =
          sign * (behind.empty() ? front : nearest_azimuth(behind, ambient_azimuths[stem]));
    }
    fit.edit(side).edit("offset") = offset(sign * front);
    const double gain = std::round(ambient_decibels(*panner, azimuths, radius) * 1e4) / 1e4;
    for (int stem = 0; stem < 3; ++stem) {
      fit.edit(fmt::format("{}_{}", side, ambient_stems[stem])) =
          Value::object({{"offset", offset(azimuths[stem])}, {"gain", gain}});
    }
  }
  // With nowhere else to go, the ambience comes back to the front, where it should restore the
  // input.
  fit.edit("split").edit("direct") = surrounds ? "power" : "subtract";
  return fit;
}

void refit_upmixes(const Value& before, Value& after) {
  if (before["speaker"].shares(after["speaker"])) return;
  Value old_fit;
  Value new_fit;
  const Value sources = after["source"];
  for (const auto& [number, source] : sources.members()) {
    const Value& nodes = source["node"];
    if (nodes["split"]["type"].text() != "ambience" ||
        !nodes.shares(before["source"][number]["node"]))
      continue;
    if (old_fit.is_null()) {
      if (main_speakers_of(before["speaker"]) == main_speakers_of(after["speaker"])) return;
      old_fit = upmix_fit(before["speaker"], before["rig"]["radius"].number());
      new_fit = upmix_fit(after["speaker"], after["rig"]["radius"].number());
    }
    for (const auto& [stem, values] : new_fit.members()) {
      for (const auto& [key, value] : values.members()) {
        if (nodes[stem][key] != old_fit[stem][key]) continue;
        after.edit("source").edit(number).edit("node").edit(stem).edit(key) = value;
      }
    }
  }
}

}  // namespace rotunda
