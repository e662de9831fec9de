#include "show/level_cap.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "protocol/refusal.h"
#include "show/node_lift.h"

namespace rotunda {
namespace {

constexpr double level_slack = 1e-3;  // dB; for rounding
constexpr double gain_off = -96;

// In dB; minus infinity for silence.
double level_of_source(double gain, double lift) {
  return 20 * std::log10(level_factor(gain) * lift);
}

double distance_factor_at_home(const Value& source, double radius) {
  const double distance = source["aed"].items()[2].number();
  const double reach = source["reach"].number() > 0 ? source["reach"].number() : radius;
  const double reference = source.find("reference") ? source["reference"].number() : 1;
  return std::pow(std::max(1.0, distance / std::max(0.1, reference * reach)),
                  -source["rolloff"].number());
}

// Whether the edit can have brought it nearer than its stored position says.
bool strays_anew(const Value& old, const Value& now) {
  const std::string& shape = now["motion"]["shape"].text();
  if (now["group"].integer() == 0 && (shape == "none" || shape == "orbit")) return false;
  Value motion = now["motion"];
  motion.edit("paused") = old["motion"]["paused"];
  const auto differs = [&](const char* key) { return old[key] != now[key]; };
  return old["motion"] != motion ||
         std::ranges::any_of(std::array{"aed", "rolloff", "reach", "reference"}, differs);
}

// How loud a response is, unless it is levelled, is not in the show.
void check_responses(const Value& old, const Value& now, const std::string& address) {
  for (const auto& [name, node] : now["node"].members()) {
    const bool unknown = node["type"].text() == "convolve" && !node["file"].text().empty() &&
                         !node["normalize"].boolean() && !node["bypass"].boolean();
    if (!unknown) continue;
    const Value& earlier = old["node"][name];
    const bool same_response = !earlier["normalize"].boolean() && !earlier["bypass"].boolean() &&
                               earlier["channel"] == node["channel"];
    if (same_response && node["wet"].number() <= earlier["wet"].number()) continue;
    throw Refusal(fmt::format("{}/node/{}", address, name),
                  "this response could be louder than your cap; set normalize first",
                  Refusal::Kind::forbidden);
  }
}

double capped_gain(const Value& old, const Value& now, double cap, double radius,
                   const std::string& address) {
  const double old_gain = old["gain"].number();
  const double lift = graph_lift(now);
  double gain = now["gain"].number();
  if (gain != old_gain || !old["node"].shares(now["node"]) || old["reverb"] != now["reverb"]) {
    check_responses(old, now, address);
    const double limit = std::max(cap, level_of_source(old_gain, graph_lift(old)));
    gain = std::min(gain, std::max(cap, old_gain));
    const double level = level_of_source(gain, lift);
    if (level > limit + level_slack && now["gain"].number() == old_gain) {
      throw Refusal(address,
                    fmt::format("that would take it to {:+.1f} dB, and your cap is {:+.1f} dB; "
                                "lower its gain first",
                                level, cap),
                    Refusal::Kind::forbidden);
    }
    if (level > limit + level_slack) gain -= level - limit;
  }
  if (now["mute"].boolean() || level_of_source(gain, lift) <= cap + level_slack) return gain;

  const double old_lift =
      old["mute"].boolean() ? 0 : graph_lift(old, distance_factor_at_home(old, radius));
  const double heard_lift =
      strays_anew(old, now) ? lift : graph_lift(now, distance_factor_at_home(now, radius));
  const double excess =
      level_of_source(gain, heard_lift) - std::max(cap, level_of_source(old_gain, old_lift));
  return excess > 0 ? gain - excess : gain;
}

}  // namespace

void keep_to_cap(const Value& before, Value& after, double cap) {
  if (std::isinf(cap)) return;
  const double radius = before["rig"]["radius"].number();
  const Value drafted = after["source"];
  for (const auto& [number, now] : drafted.members()) {
    const Value& old = before["source"][number];
    if (old.is_null() || old.shares(now)) continue;
    const double gain = capped_gain(old, now, cap, radius, "/source/" + number);
    if (gain == now["gain"].number()) continue;
    after.edit("source").edit(number).edit("gain") =
        std::max(gain_off, std::floor(gain * 1e4 + 1e-6) / 1e4);
  }
}

}  // namespace rotunda
