#include "mix/room/parameters.h"

namespace rotunda {
namespace {

struct RoomPreset {
  std::string_view name;
  Vector size;
  double absorption;  // chosen so that Sabine's formula gives about the same decay
  double decay;
  double low_decay;
  double high_decay;
  double predelay;
};

constexpr std::array room_presets = std::to_array<RoomPreset>({
    {"hall", {16, 22, 8}, 0.2, 1.8, 1.2, 0.35, 20},
    {"studio", {7, 9, 3.5}, 0.37, 0.4, 1, 0.6, 4},
    {"club", {12, 16, 4}, 0.25, 0.8, 1.1, 0.4, 8},
    {"chamber", {10, 14, 6}, 0.18, 1.3, 1.1, 0.45, 12},
    {"church", {16, 36, 14}, 0.14, 3.5, 1.2, 0.25, 30},
    {"cathedral", {30, 80, 28}, 0.13, 7.5, 1.3, 0.15, 45},
});

double sabine_seconds(std::span<const float> size, double absorption) {
  const double volume = size[0] * size[1] * size[2];
  const double surface = 2 * (size[0] * size[1] + size[1] * size[2] + size[2] * size[0]);
  return std::clamp(0.161 * volume / (surface * absorption), shortest_decay, longest_decay);
}

}  // namespace

DecayTimes decay_times_of(const Settings& settings) {
  const double seconds = settings.flag({room_parameters, "sabine"})
                             ? sabine_seconds(settings.list({room_parameters, "size"}),
                                              settings.number({room_parameters, "absorption"}))
                             : settings.number({room_parameters, "decay"});
  return {static_cast<float>(seconds * settings.number({room_parameters, "low_decay"})),
          static_cast<float>(seconds),
          static_cast<float>(seconds * settings.number({room_parameters, "high_decay"}))};
}

Value room_preset(std::string_view /*key*/, std::string_view choice) {
  for (const RoomPreset& preset : room_presets) {
    if (preset.name != choice) continue;
    return Value::object({{"size", value_of(preset.size)},
                          {"absorption", preset.absorption},
                          {"decay", preset.decay},
                          {"low_decay", preset.low_decay},
                          {"high_decay", preset.high_decay},
                          {"predelay", preset.predelay}});
  }
  return Value::object();
}

}  // namespace rotunda
