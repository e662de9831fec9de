#include "cli/lagged_score.h"

#include "protocol/text.h"

namespace rotunda {

std::int64_t LaggedScore::next_early() const {
  return early_.finished() ? INT64_MAX : early_.next_frame();
}

// What happens at time 0 is part of how the show starts.
std::int64_t LaggedScore::next_late() const {
  if (late_.finished()) return INT64_MAX;
  return late_.next_frame() == 0 ? 0 : late_.next_frame() + latency_;
}

std::vector<Change> LaggedScore::advance() {
  const std::int64_t frame = next_frame();
  std::vector<Change> actions;
  const auto take = [&](ScorePlayer& player, bool for_inputs) {
    for (Change& action : player.advance()) {
      const auto parts = split(action.address, '/');
      if (parts.size() > 2 && parts[0] == "source" && (parts[2] == "input") == for_inputs)
        actions.push_back(std::move(action));
    }
  };
  if (next_early() == frame) take(early_, true);
  if (next_late() == frame) take(late_, false);
  return actions;
}

Value LaggedScore::show() const {
  if (latency_ == 0) return early_.show();
  Value merged = late_.show();
  for (const auto& [number, source] : early_.show()["source"].members()) {
    const Value* lagging = late_.show()["source"].find(number);
    if (!lagging || (*lagging)["input"] == source["input"]) continue;
    merged.edit("source").edit(number).edit("input") = source["input"];
  }
  return merged;
}

}  // namespace rotunda
