#pragma once

#include <cmath>

#include "formats/audio_decoder.h"

struct soxr;

namespace rotunda {

// An audio file at any rate, as an endless run of frames: one pass through the file after another,
// resampled as a whole so that a loop has no seam. Frame 0 is the file's first, with no delay. At
// the file's own rate its samples come untouched.
class AudioReader {
 public:
  // Throws a Refusal placed at the file.
  AudioReader(const std::filesystem::path& file, double rate);

  int channels() const { return decoder_.channels(); }
  double seconds() const { return static_cast<double>(decoder_.length()) / decoder_.rate(); }
  // The frame at which a pass begins, counting from pass 0. Safe on any thread.
  std::int64_t pass_start(std::int64_t pass) const {
    return static_cast<std::int64_t>(std::ceil(static_cast<double>(pass * decoder_.length()) *
                                               static_cast<double>(rate_) / decoder_.rate()));
  }

  // While this is off, the end of the file is followed by silence until the next seek.
  void set_repeating(bool repeating) { repeating_ = repeating; }
  bool ran_out() const { return ran_out_; }

  void seek(std::int64_t frame);
  void read(int frames, float* samples);  // interleaved, and all finite

 private:
  void decode(int frames, float* samples);
  void resample(int frames, float* samples);

  AudioDecoder decoder_;
  std::int64_t rate_;
  std::int64_t next_ = 0;  // the next frame to decode
  bool repeating_ = true;
  bool ran_out_ = false;

  std::unique_ptr<soxr, void (*)(soxr*)> resampler_;  // null at the file's own rate
  std::vector<float> decoded_;
  std::size_t decoded_used_ = 0;  // frames
};

}  // namespace rotunda
