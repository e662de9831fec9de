#pragma once

#include <optional>
#include <span>

#include "formats/audio_decoder.h"

namespace rotunda {

// Files of one rate, read as if they were one file. Only the one being read is open. A mono file
// fills the first two channels, and channels that a file lacks are silent.
class AudioChain {
 public:
  // `entries` must outlive it.
  AudioChain(std::span<const AudioFacts> entries, int channels);

  int rate() const { return entries_.front().rate; }
  std::int64_t length() const { return starts_.back(); }

  // Gives interleaved frames from `first` on. Beyond either end the sound goes on in value and
  // slope, mirrored about its last frame, so that a resampler has no edge to ring at.
  void read(std::int64_t first, int frames, float* samples);

 private:
  void read_inside(std::int64_t first, int frames, float* samples);
  void read_outside(std::int64_t first, int frames, float* samples);

  std::span<const AudioFacts> entries_;
  int channels_;
  std::vector<std::int64_t> starts_;  // of each entry, and the end
  std::size_t open_entry_ = 0;
  std::optional<AudioDecoder> decoder_;
  std::vector<float> decoded_;
  std::vector<float> head_;  // the first and last frames, once they have been needed
  std::vector<float> tail_;
};

}  // namespace rotunda
