#include "formats/audio_stream.h"

#include <algorithm>
#include <bit>

namespace rotunda {
namespace {

constexpr std::int64_t refill_frames = 1024;

}  // namespace

AudioStream::AudioStream(AudioTimeline timeline, double ahead)
    : reader_(std::move(timeline)),
      channels_(reader_.channels()),
      capacity_(std::bit_ceil(std::max<std::uint64_t>(
          std::llround(ahead * static_cast<double>(reader_.timeline().rate())),
          2 * refill_frames))),
      ring_(capacity_ * channels_) {}

bool AudioStream::refill() {
  const unsigned jumps = jumps_asked_;
  const std::int64_t position = position_;
  std::int64_t filled_to = filled_to_;
  // A short way behind, reading on is quicker than seeking.
  if (jumps != jumps_done_ || position - filled_to > capacity_) {
    reader_.seek(position);
    filled_to_ = filled_to = position;
    jumps_done_ = jumps;
  }
  if (filled_to + refill_frames > position + capacity_) return false;
  const std::int64_t frames = std::min(refill_frames, capacity_ - (filled_to & (capacity_ - 1)));
  reader_.read(static_cast<int>(frames), &ring_[index_of(filled_to)]);
  filled_to_ = filled_to + frames;
  return true;
}

std::int64_t AudioStream::ready() const {
  if (jumps_done_ != jumps_asked_) return 0;
  return std::max<std::int64_t>(filled_to_ - position(), 0);
}

void AudioStream::jump(std::int64_t frame) {
  position_ = frame;
  ++jumps_asked_;
}

}  // namespace rotunda
