#include "formats/audio_timeline.h"

#include <algorithm>
#include <cmath>

namespace rotunda {

AudioTimeline::AudioTimeline(std::vector<AudioFacts> entries, double rate)
    : entries_(std::move(entries)), rate_(std::llround(rate)) {
  for (int index = 0; index < size(); ++index) {
    const AudioFacts& entry = entries_[index];
    channels_ = std::max(channels_, entry.channels);
    if (index == 0 || entry.rate != entries_[index - 1].rate) {
      stretches_.push_back({index, index, pass_frames_});
      last_stretch_length_ = 0;
    }
    places_.push_back({static_cast<int>(stretches_.size()) - 1, last_stretch_length_});
    ++stretches_.back().end;
    last_stretch_length_ += entry.length;
    pass_frames_ = stretches_.back().start + resampled(last_stretch_length_, entry.rate);
  }
}

std::int64_t AudioTimeline::resampled(std::int64_t frames, int own_rate) const {
  return frames / own_rate * rate_ + (frames % own_rate * rate_ + own_rate - 1) / own_rate;
}

std::int64_t AudioTimeline::start(int entry, std::int64_t pass) const {
  if (entry == size()) {
    entry = 0;
    ++pass;
  }
  const std::int64_t offset = places_[entry].offset;
  const int own_rate = entries_[entry].rate;
  // With one rate, all passes together are one stretch.
  if (has_one_rate()) return resampled(pass * last_stretch_length_ + offset, own_rate);
  return pass * pass_frames_ + stretch_of(entry).start + resampled(offset, own_rate);
}

int AudioTimeline::entry_at(std::int64_t frame, std::int64_t pass) const {
  int entry = 0;
  while (entry + 1 < size() && start(entry + 1, pass) <= frame) ++entry;
  return entry;
}

}  // namespace rotunda
