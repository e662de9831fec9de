#include "mix/headphones/voice.h"

#include <utility>

namespace rotunda {
namespace {

// A jump of less than this share of the distance is part of a drag, and is travelled.
constexpr double largest_travelled_jump = 0.25;
// Filters this far apart are still too alike to comb.
constexpr double longest_line_radians = radians(2);
constexpr int longest_line_hops = 4;

}  // namespace

EarVoice::EarVoice(const EarFraming& framing, unsigned turn)
    : input(framing), turn_(turn), from_(framing, most_ear_partitions), to_(from_), speed_(from_) {}

void EarVoice::render(Audible audible, std::int64_t step, Hearing& hearing, EarBus& bus) {
  if (!input.sounding(step)) {
    awake_ = false;
    return;
  }
  const std::int64_t hop = step / ear_hop_steps;
  if (!std::exchange(awake_, true)) {
    // With nothing to fade from, it starts where it is.
    jump_hops_ = fade_left_ = 0;
    jumps_ = hearing.jumps;
    speed_.use(0);
    position_.stop();
    audible.position = position_.follow(audible.position);
    design(audible, hop, hearing);
    std::swap(from_, to_);
    line_hops_ = 0;
  } else {
    follow(audible, hearing);
    const bool stale = fade_left_ > 0 || audible != audible_ || changes_ != hearing.changes;
    if (line_hops_ == 0 && stale) design(audible, hop, hearing);
  }

  if (line_hops_ == 0) {
    bus.add(input, {{}, &from_, nullptr, 0, 0});
    designed_at_ = hop;
    return;
  }
  const float part = 1.0F / static_cast<float>(line_hops_);
  bus.add(input, {{}, &from_, &to_, hops_done_ * part, (hops_done_ + 1) * part});
  if (++hops_done_ == line_hops_) {
    std::swap(from_, to_);
    line_hops_ = 0;
  }
}

// Turns each jump into a short journey, or into a fade that visits no place between.
void EarVoice::follow(Audible& audible, const Hearing& hearing) {
  if (const int hops = std::exchange(jump_hops_, 0); hops > 0) {
    const double distance = length(audible.position - hearing.pose.position);
    if (length(audible.position - position_.value()) < largest_travelled_jump * distance &&
        audible.spread == audible_.spread) {
      position_.ease(hops);
    } else {
      position_.stop();
      fade_left_ = std::max(fade_left_, hops);
    }
  }
  if (std::exchange(jumps_, hearing.jumps) != hearing.jumps || audible.reach != audible_.reach ||
      audible.rolloff != audible_.rolloff) {
    fade_left_ = std::max(fade_left_, hearing.jump_hops);
  }
  audible.position = position_.follow(audible.position);
}

void EarVoice::design(const Audible& audible, std::int64_t hop, Hearing& hearing) {
  hearing.design(audible, hint_, to_);
  const Vector seen = hearing.pose.sees(audible.position);
  const double moved = length(seen - std::exchange(seen_, seen));
  const double allowed = longest_line_radians * length(seen) * (hop - designed_at_);
  audible_ = audible;
  changes_ = hearing.changes;
  designed_at_ = hop;
  hops_done_ = 0;

  if (fade_left_ > 0) {
    const int partitions = std::max({from_.partitions, to_.partitions, speed_.partitions});
    if (fade_left_ > 1) {
      to_.use(partitions);
      speed_.use(partitions);
      kernels_.ease(Easing(fade_left_), from_, speed_, to_);
    } else {
      speed_.use(0);
    }
    --fade_left_;
    line_hops_ = 1;
    return;
  }
  int hops = longest_line_hops;
  while (hops > 1 && moved * hops > allowed) hops /= 2;
  line_hops_ = hops - static_cast<int>((hop + turn_) % hops);
}

}  // namespace rotunda
