#include "mix/outputs/routing.h"

#include <algorithm>

#include "mix/outputs/downmix.h"

namespace rotunda {
namespace {

std::vector<Speaker> those_numbered(std::vector<Speaker> speakers, const Value& numbers) {
  std::erase_if(speakers, [&numbers](const Speaker& speaker) {
    return std::ranges::count(numbers.items(), speaker.channel + 1, &Value::integer) == 0;
  });
  return speakers;
}

void set_weight(std::vector<float>& weights, int channel, float weight) {
  weights.resize(std::max<std::size_t>(weights.size(), channel + 1));
  weights[channel] = weight;
}

}  // namespace

Roster roster_of(const Value& speakers) {
  Roster roster{speakers, main_speakers_of(speakers), {}};
  for (const auto& [number, speaker] : speakers.members()) {
    if (speaker["kind"].text() == "sub" && speaker["enabled"].boolean())
      roster.subs.push_back({std::stoi(number) - 1, vector_of(speaker["xyz"])});
  }
  return roster;
}

std::vector<Speaker> followed_mains(const Roster& roster, const Value& follower) {
  const Vector position = vector_of(follower["xyz"]);
  std::vector<Speaker> mains = roster.mains;
  std::ranges::stable_sort(
      mains, {}, [position](const Speaker& main) { return length(main.position - position); });
  std::vector<Speaker> listed = those_numbered(mains, follower["follows"]);
  if (listed.empty() && !mains.empty()) listed.push_back(mains.front());
  return listed;
}

std::vector<float> feed_weights(const Roster& roster, const Value& speaker) {
  const std::string& feed = speaker["feed"].text();
  const float gain = gain_from_decibels(speaker["feed_gain"].number());
  std::vector<float> weights;
  if (feed == "left" || feed == "right") {
    for (const auto& [channel, gains] : sides_of(roster.mains))
      set_weight(weights, channel, gain * gains[feed == "right" ? 1 : 0]);
  } else if (feed != "none") {
    for (const Speaker& main : feed == "mono" ? roster.mains : followed_mains(roster, speaker))
      set_weight(weights, main.channel, gain);
  }
  return weights;
}

std::vector<float> bass_weights(const Roster& roster, int sub_channel) {
  std::vector<float> weights;
  for (const Speaker& main : roster.mains) {
    const Value& values = roster.values(main);
    if (values["full_range"].boolean()) continue;
    const std::vector<Speaker> listed = those_numbered(roster.subs, values["subs"]);
    const std::vector<Speaker>& subs = listed.empty() ? roster.subs : listed;
    // Bass from several subs adds in phase, so it is shared by amplitude and not by power.
    if (std::ranges::count(subs, sub_channel, &Speaker::channel) > 0)
      set_weight(weights, main.channel, 1 / static_cast<float>(subs.size()));
  }
  return weights;
}

}  // namespace rotunda
