#include "formats/audio_chain.h"

#include <algorithm>

namespace rotunda {

AudioChain::AudioChain(std::span<const AudioFacts> entries, int channels)
    : entries_(entries), channels_(channels), starts_{0} {
  for (const AudioFacts& entry : entries) starts_.push_back(starts_.back() + entry.length);
}

void AudioChain::read(std::int64_t first, int frames, float* samples) {
  while (frames > 0) {
    const std::int64_t to_edge = first < 0 ? -first : first < length() ? length() - first : frames;
    const int count = static_cast<int>(std::min<std::int64_t>(frames, to_edge));
    if (first < 0 || first >= length()) {
      read_outside(first, count, samples);
    } else {
      read_inside(first, count, samples);
    }
    first += count;
    frames -= count;
    samples += count * channels_;
  }
}

void AudioChain::read_inside(std::int64_t first, int frames, float* samples) {
  while (frames > 0) {
    const std::size_t index = std::ranges::upper_bound(starts_, first) - starts_.begin() - 1;
    if (!decoder_ || index != open_entry_) decoder_.emplace(entries_[index]);
    open_entry_ = index;
    const int count = static_cast<int>(std::min<std::int64_t>(frames, starts_[index + 1] - first));
    const int width = decoder_->channels();
    decoded_.resize(static_cast<std::size_t>(count) * width);
    decoder_->read(first - starts_[index], count, decoded_.data());
    for (const float* frame = decoded_.data(); frame < decoded_.data() + decoded_.size();
         frame += width, samples += channels_) {
      std::fill(std::copy_n(frame, width, samples), samples + channels_, 0.0F);
      if (width == 1 && channels_ > 1) samples[1] = samples[0];
    }
    first += count;
    frames -= count;
  }
}

void AudioChain::read_outside(std::int64_t first, int frames, float* samples) {
  const std::int64_t kept = std::min<std::int64_t>(length(), 1024);
  const bool before = first < 0;
  std::vector<float>& edge = before ? head_ : tail_;
  if (edge.empty()) {
    edge.resize(kept * channels_);
    read_inside(before ? 0 : length() - kept, static_cast<int>(kept), edge.data());
  }
  const std::int64_t pivot = before ? 0 : kept - 1;
  for (std::int64_t frame = first; frame < first + frames; ++frame) {
    const std::int64_t beyond = before ? frame : frame - (length() - 1);
    const std::int64_t image = std::clamp<std::int64_t>(pivot - beyond, 0, kept - 1);
    for (int channel = 0; channel < channels_; ++channel) {
      *samples++ = 2 * edge[pivot * channels_ + channel] - edge[image * channels_ + channel];
    }
  }
}

}  // namespace rotunda
