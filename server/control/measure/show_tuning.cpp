#include "control/measure/show_tuning.h"

#include <fmt/core.h>

#include "dsp/decibels.h"
#include "mix/outputs/alignment.h"
#include "mix/outputs/parameters.h"

namespace rotunda {
namespace {

using TunedShape = EqualiserBand::Shape;

// The pass filters are left out: the sweep goes through them, so they count as the speaker's own.
std::vector<CorrectionBand> bands_in_force(const Value& speaker) {
  std::vector<CorrectionBand> bands;
  const Value& eq = speaker["eq"];
  bands.push_back({TunedShape::low_shelf, eq["low_frequency"].number(), eq["low_gain"].number()});
  for (int peak = 1; peak <= most_fitted_peaks; ++peak) {
    const auto setting = [&](const char* key) { return eq[key + std::to_string(peak)].number(); };
    bands.push_back({TunedShape::peak, setting("frequency"), setting("gain"), setting("q")});
  }
  bands.push_back(
      {TunedShape::high_shelf, eq["high_frequency"].number(), eq["high_gain"].number()});
  const std::string& placement = speaker["placement"].text();
  if (placement != "free")
    bands.push_back({TunedShape::low_shelf, 300, placement == "damped" ? -2.0 : -4.0});
  if (placement == "corner") bands.push_back({TunedShape::low_shelf, 80, -4});
  std::erase_if(bands, [](const CorrectionBand& band) { return band.decibels == 0; });
  return bands;
}

Value eq_of_bands(std::span<const CorrectionBand> bands) {
  Value eq = Value::object();
  for (const Parameter& parameter : speaker_eq_parameters) {
    if (!parameter.key.ends_with("pass")) eq.edit(parameter.key) = parameter.initial;
  }
  int peaks = 0;
  for (const CorrectionBand& band : bands) {
    const bool is_peak = band.shape == TunedShape::peak;
    const std::string prefix = is_peak                               ? ""
                               : band.shape == TunedShape::low_shelf ? "low_"
                                                                     : "high_";
    const std::string suffix = is_peak ? std::to_string(++peaks) : "";
    eq.edit(fmt::format("{}frequency{}", prefix, suffix)) = band.hertz;
    eq.edit(fmt::format("{}gain{}", prefix, suffix)) = band.decibels;
    if (is_peak) eq.edit("q" + suffix) = band.quality;
  }
  return eq;
}

}  // namespace

MeasuredSpeaker read_measured_speaker(const Value& show, int number, const Measurement& heard) {
  using Kind = MeasuredSpeaker::Kind;
  const Value& speaker = show["speaker"][std::to_string(number)];
  const std::string& kind = speaker["kind"].text();
  const Alignment alignment = alignment_of(speaker, roster_of(show["speaker"]), aligning_of(show));
  return {.number = number,
          .kind = kind == "main"                                        ? Kind::main
                  : kind == "sub" && speaker["feed"].text() != "follow" ? Kind::sub
                                                                        : Kind::aux,
          .heard = &heard,
          .alignment_delay = alignment.seconds,
          .alignment_gain = decibels_from_gain(alignment.trim),
          .tuning = {speaker["delay"].number() / 1000, speaker["gain"].number(),
                     speaker["invert"].boolean(), bands_in_force(speaker)}};
}

double acting_crossover(const Value& show) {
  const bool has_sub = std::ranges::any_of(show["speaker"].members(), [](const auto& member) {
    return member.second["kind"].text() == "sub" && member.second["enabled"].boolean();
  });
  return has_sub && show["rig"]["bass_management"].boolean() ? show["rig"]["crossover"].number()
                                                             : 0;
}

std::vector<Change> tuning_changes(int number, const MeasuredTuning& before,
                                   const MeasuredTuning& after) {
  std::vector<Change> changes;
  const auto set = [&](const char* key, const Value& value) {
    changes.push_back({fmt::format("/speaker/{}/{}", number, key), value});
  };
  if (after.delay != before.delay) set("delay", std::round(1e6 * after.delay) / 1000);
  if (after.gain != before.gain) set("gain", after.gain);
  if (after.invert != before.invert) set("invert", after.invert);
  if (after.bands != before.bands) {
    set("eq", eq_of_bands(after.bands));
    set("placement", "free");
  }
  return changes;
}

}  // namespace rotunda
