#include "cli/serve_repatcher.h"

#include <algorithm>

namespace rotunda {
namespace {

constexpr double repatching_fade_seconds = 0.03;
// JACK takes up a new graph at the start of a period, and one may be under way.
constexpr unsigned settling_periods = 3;

}  // namespace

void Repatcher::reset(const Value& speakers) {
  for (Cord& cord : cords_) {
    cord.target.reset();
    cord.waits_since.reset();
    cord.closed = false;
    cord.openness = 1;
  }
  follow(speakers);
}

void Repatcher::follow(const Value& speakers) {
  for (Cord& cord : cords_) cord.wanted.reset();
  for (const auto& [number, speaker] : speakers.members()) {
    Cord& cord = cords_[std::stoi(number) - 1];
    cord.wanted = speaker["connect"].text();
    if (!cord.target) cord.target = cord.wanted;  // a new speaker, which the engine fades in
  }
  for (Cord& cord : cords_) {
    if (cord.wanted == cord.target || cord.waits_since) continue;
    cord.waits_since = cord.silent_periods;
    cord.closed = true;
  }
}

bool Repatcher::advance() {
  bool has_moved = false;
  for (Cord& cord : cords_) {
    const unsigned periods = cord.silent_periods;
    if (!cord.waits_since || periods - *cord.waits_since < settling_periods) continue;
    if (cord.target == cord.wanted) {
      cord.waits_since.reset();
      cord.closed = false;
    } else {
      cord.target = cord.wanted;
      cord.waits_since = periods;
      has_moved = true;
    }
  }
  return has_moved;
}

int Repatcher::count() const {
  int highest = most_speakers;
  while (highest > 0 && !cords_[highest - 1].target) --highest;
  return highest;
}

void Repatcher::fade(std::span<float* const> outputs, int frames, double rate) noexcept {
  const auto step = static_cast<float>(1 / (repatching_fade_seconds * rate));
  for (std::size_t index = 0; index < cords_.size(); ++index) {
    Cord& cord = cords_[index];
    const bool closed = cord.closed;
    if (!closed && cord.openness == 1) continue;
    if (closed && cord.openness == 0) ++cord.silent_periods;
    for (int frame = 0; frame < frames; ++frame) {
      const float share = std::clamp(cord.openness + (closed ? -step : step), 0.0F, 1.0F);
      cord.openness = share;
      if (index < outputs.size()) outputs[index][frame] *= share * share * (3 - 2 * share);
    }
  }
}

}  // namespace rotunda
