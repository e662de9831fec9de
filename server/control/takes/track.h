#pragma once

#include <memory>
#include <optional>

#include "engine/audio_tap.h"
#include "formats/growing_wav.h"

namespace rotunda {

// Copies one tap into one file. What the disk misses becomes silence, so the rest keeps its time.
// For one thread, which may wait for the disk. Nothing here throws.
class Track {
 public:
  // `start` is the engine's frame at which the file begins; the tap may join later.
  Track(std::shared_ptr<const AudioTap> tap, std::filesystem::path file, int rate,
        std::int64_t start);

  // Writes what the tap has, up to the engine's frame `limit`. Without `room`, it lets it go.
  void copy(std::int64_t limit, bool room = true);
  void refresh();
  void finish(std::int64_t end);

  std::int64_t lost() const { return lost_; }  // frames
  // The latest; it stays when the disk recovers.
  const std::string& problem() const { return problem_; }

 private:
  template <typename Work>
  bool attempt(const Work& work);
  void lose(std::int64_t frames, const char* cause);

  std::shared_ptr<const AudioTap> tap_;
  std::filesystem::path file_;
  int rate_;
  std::int64_t start_;
  std::int64_t next_;
  std::optional<GrowingWav> wav_;
  std::vector<float> piece_;
  std::int64_t lost_ = 0;
  std::string problem_;
};

}  // namespace rotunda
