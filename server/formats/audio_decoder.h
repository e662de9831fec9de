#pragma once

#include <vector>

#include "formats/audio_timeline.h"
#include "formats/codec.h"

namespace rotunda {

// An audio file's frames at its own rate, whatever its format and its faults.
class AudioDecoder {
 public:
  // Throws a Refusal placed at the file.
  explicit AudioDecoder(const std::filesystem::path& file);
  // For a file that was measured before. It is opened when it is first read.
  explicit AudioDecoder(const AudioFacts& facts);

  int channels() const { return channels_; }
  int rate() const { return rate_; }
  std::int64_t length() const { return length_; }  // frames; at least 1

  // Gives `frames` interleaved frames from frame `first` on, all of them finite. What is damaged
  // or cannot be read comes as silence.
  void read(std::int64_t first, int frames, float* samples);

 private:
  int try_to_read(std::int64_t first, int frames, float* samples);

  std::filesystem::path file_;
  std::unique_ptr<Codec> codec_;  // null after a fault
  int channels_;
  int rate_;
  std::int64_t length_ = 0;
  std::int64_t next_ = -1;      // where the codec stands; negative when that is not known
  std::int64_t gap_begin_ = 0;  // the frames given up at the last fault
  std::int64_t gap_end_ = 0;
  float rise_ = 1;  // the gain as the sound comes back after them
  std::vector<float> last_frame_;
};

// Throws a Refusal placed at the file.
AudioFacts measure_audio(const std::filesystem::path& file);

}  // namespace rotunda
