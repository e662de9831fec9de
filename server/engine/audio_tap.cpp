#include "engine/audio_tap.h"

#include <algorithm>

#include "dsp/grid.h"

namespace rotunda {

AudioTap::AudioTap(TapBus bus, std::vector<int> ports, std::int64_t frames_kept)
    : bus_(bus),
      ports_(std::move(ports)),
      capacity_(frames_kept + step_frames),
      ring_(capacity_ * ports_.size()) {}

void AudioTap::write_channel(std::size_t channel, std::int64_t frame,
                             std::span<const float> samples) {
  std::atomic<float>* row = &ring_[channel * capacity_];
  std::int64_t place = frame % capacity_;
  for (const float sample : samples) {
    row[place].store(sample, std::memory_order_release);  // whoever sees it sees the claim
    if (++place == capacity_) place = 0;
  }
}

std::int64_t AudioTap::oldest() const {
  return std::max({claimed_.load(std::memory_order_relaxed) - capacity_, first(), std::int64_t{0}});
}

std::int64_t AudioTap::read(std::int64_t frame, std::span<float> samples) const {
  const auto channels = std::ssize(ports_);
  const std::int64_t count = std::ssize(samples) / channels;
  for (std::int64_t channel = 0; channel < channels; ++channel) {
    const std::atomic<float>* row = &ring_[channel * capacity_];
    std::int64_t place = (frame % capacity_ + capacity_) % capacity_;
    for (std::int64_t index = 0; index < count; ++index) {
      samples[index * channels + channel] = row[place].load(std::memory_order_acquire);
      if (++place == capacity_) place = 0;
    }
  }
  const std::int64_t lost = std::clamp<std::int64_t>(oldest() - frame, 0, count);
  std::fill_n(samples.begin(), lost * channels, 0.0F);
  return lost;
}

}  // namespace rotunda
