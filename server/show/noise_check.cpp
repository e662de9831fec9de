#include "show/noise_check.h"

#include <fmt/core.h>

#include <algorithm>

#include "protocol/refusal.h"

namespace rotunda {

void check_noise_commands(const Value& show, std::span<const Change> actions) {
  const auto is_enabled = [](const Value::Member& each) {
    return each.second["enabled"].boolean();
  };
  for (const auto& [address, value] : actions) {
    if (address == "/rig/walk" && std::ranges::none_of(show["speaker"].members(), is_enabled))
      throw Refusal(address, "there is no enabled speaker to walk round");
    if (address != "/rig/noise" || value.integer() == 0) continue;
    const Value* speaker = show["speaker"].find(std::to_string(value.integer()));
    if (!speaker) throw Refusal(address, fmt::format("there is no speaker {}", value.integer()));
    if (!(*speaker)["enabled"].boolean())
      throw Refusal(address, fmt::format("speaker {} is disabled", value.integer()));
  }
}

}  // namespace rotunda
