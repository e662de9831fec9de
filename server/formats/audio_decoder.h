#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <vector>

struct sf_private_tag;

namespace rotunda {

// An audio file's frames at its own rate.
class AudioDecoder {
 public:
  // Throws a Refusal placed at the file.
  explicit AudioDecoder(const std::filesystem::path& file);

  int channels() const { return channels_; }
  int rate() const { return rate_; }
  std::int64_t length() const { return length_; }  // frames; at least 1

  // Gives `frames` interleaved frames from frame `first` on, all of them finite. What is damaged
  // or cannot be read comes as silence.
  void read(std::int64_t first, int frames, float* samples);

 private:
  std::int64_t open(const std::filesystem::path& file);  // gives the length in its header
  bool reaches(std::int64_t length);
  std::int64_t count_frames();

  std::unique_ptr<sf_private_tag, int (*)(sf_private_tag*)> sound_;
  int channels_ = 0;
  int rate_ = 0;
  std::int64_t length_ = 0;
  std::int64_t next_ = 0;  // where libsndfile stands; negative when that is not known
  std::vector<float> last_frame_;
};

}  // namespace rotunda
