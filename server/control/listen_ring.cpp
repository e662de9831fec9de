#include "control/listen_ring.h"

#include <algorithm>

#include "protocol/audio_frame.h"

namespace rotunda {

void ListenRing::write(const float* left, const float* right, int frames) noexcept {
  const std::uint32_t first = written_.load(std::memory_order_relaxed);
  const std::uint32_t room = capacity - (first - taken_.load(std::memory_order_acquire));
  const auto wanted = static_cast<std::uint32_t>(frames);
  const std::uint32_t count = std::min(wanted, room);
  for (std::uint32_t frame = 0; frame < count; ++frame) {
    const std::size_t index = std::size_t{2} * ((first + frame) % capacity);
    samples_[index] = left[frame];
    samples_[index + 1] = right[frame];
  }
  written_.store(first + count, std::memory_order_release);
  if (count < wanted) lost_.fetch_add(wanted - count);
}

std::string ListenRing::take_frame(int rate) {
  const std::uint32_t first = taken_;
  const std::uint32_t end = written_;
  if (first == end) return {};
  std::vector<float> run;
  run.reserve(std::size_t{2} * (end - first));
  for (std::uint32_t frame = first; frame != end; ++frame) {
    const std::size_t index = std::size_t{2} * (frame % capacity);
    run.insert(run.end(), {samples_[index], samples_[index + 1]});
  }
  taken_ = end;
  const std::uint32_t position = first + lost_before_taken_;
  lost_before_taken_ = lost_;  // only a full ring loses frames, so they came after these
  return encode_audio_frame(rate, position, run);
}

void ListenRing::discard() {
  taken_ = written_.load();
  lost_before_taken_ = lost_;
}

}  // namespace rotunda
