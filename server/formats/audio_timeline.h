#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <vector>

namespace rotunda {

// What opening an audio file tells.
struct AudioFacts {
  std::filesystem::path file;
  int channels = 0;
  int rate = 0;
  std::int64_t length = 0;  // frames at its own rate; at least 1
  // Keeps the facts in a cache while this copy is in use, so the file need not be opened again.
  std::shared_ptr<const void> cached = {};

  double seconds() const { return static_cast<double>(length) / rate; }
};

// Where files fall when they play one after another at one rate, pass after pass. Neighbours of the
// same rate make a stretch, which is resampled as a whole, so its joins lose no fraction of a
// frame. Constant, and so safe on any thread.
class AudioTimeline {
 public:
  struct Stretch {
    int begin = 0;  // entries
    int end = 0;
    std::int64_t start = 0;  // the frame in a pass
  };

  // `entries` is not empty.
  AudioTimeline(std::vector<AudioFacts> entries, double rate);

  const std::vector<AudioFacts>& entries() const { return entries_; }
  int size() const { return static_cast<int>(entries_.size()); }
  int channels() const { return channels_; }  // of the widest entry
  std::int64_t rate() const { return rate_; }
  bool has_one_rate() const { return stretches_.size() == 1; }
  const Stretch& stretch_of(int entry) const { return stretches_[places_[entry].stretch]; }

  // The frame at which an entry begins, both counted from 0. Entry `size()` is the pass's end.
  std::int64_t start(int entry, std::int64_t pass = 0) const;
  // The first or the last, for a frame outside the pass.
  int entry_at(std::int64_t frame, std::int64_t pass = 0) const;

 private:
  struct EntryPlace {
    int stretch;
    std::int64_t offset;  // into it, at its own rate
  };

  std::int64_t resampled(std::int64_t frames, int own_rate) const;

  std::vector<AudioFacts> entries_;
  std::int64_t rate_;
  int channels_ = 0;
  std::vector<Stretch> stretches_;
  std::vector<EntryPlace> places_;        // of each entry
  std::int64_t last_stretch_length_ = 0;  // at its own rate
  std::int64_t pass_frames_ = 0;
};

}  // namespace rotunda
