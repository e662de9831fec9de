#pragma once

#include <cmath>

#include "formats/audio_chain.h"

struct soxr;

namespace rotunda {

// A list of audio files at any rates, as an endless run of frames: one pass through the list after
// another. Files of one rate are resampled as a whole, so that neither a join nor a loop has a
// seam. Frame 0 is the first file's first, with no delay. At a file's own rate its samples come
// untouched.
class AudioReader {
 public:
  explicit AudioReader(AudioTimeline timeline);
  // Throws a Refusal placed at the file.
  AudioReader(const std::filesystem::path& file, double rate);

  // These are safe on any thread.
  const AudioTimeline& timeline() const { return timeline_; }
  int channels() const { return timeline_.channels(); }
  double seconds() const;  // of one pass
  // The frame at which a pass begins, counting from pass 0.
  std::int64_t pass_start(std::int64_t pass) const { return timeline_.start(0, pass); }

  // While this is off, the end of a list of one rate is followed by silence until the next seek.
  void set_repeating(bool repeating) { repeating_ = repeating; }
  bool ran_out() const { return ran_out_; }

  void seek(std::int64_t frame);
  void read(int frames, float* samples);  // interleaved, and all finite

 private:
  std::int64_t enter_stretch(std::int64_t frame);
  void decode(int frames, float* samples);
  void resample(int frames, float* samples);

  AudioTimeline timeline_;
  std::unique_ptr<AudioChain> chain_;  // the stretch that is being read
  std::int64_t position_ = 0;
  std::int64_t stretch_end_ = 0;
  std::int64_t rate_;
  std::int64_t next_ = 0;  // the next frame to decode
  bool repeating_ = true;
  bool ran_out_ = false;

  std::unique_ptr<soxr, void (*)(soxr*)> resampler_;  // null at the file's own rate
  std::vector<float> decoded_;
  std::size_t decoded_used_ = 0;  // frames
};

}  // namespace rotunda
