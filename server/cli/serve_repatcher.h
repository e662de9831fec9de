#pragma once

#include <array>
#include <atomic>
#include <optional>
#include <span>
#include <string>

#include "protocol/limits.h"
#include "protocol/value.h"

namespace rotunda {

// JACK makes and breaks a connection between two samples, which clicks. So an output whose
// `connect` changes is faded out first, moved in silence, and faded in again.
class Repatcher {
 public:
  // ---- Control thread.

  // Takes the show's speakers as they are. No audio may be running.
  void reset(const Value& speakers);
  void follow(const Value& speakers);
  // Call it often. True if a target has changed, and then JACK must be patched before the next
  // call.
  bool advance();
  // What out_`number` should be connected to now; "" for nothing.
  std::string target(int number) const { return cords_[number - 1].target.value_or(""); }
  // The highest output that has a target, even one whose speaker has been deleted.
  int count() const;

  // ---- Audio thread.

  void fade(std::span<float* const> outputs, int frames, double rate) noexcept;

 private:
  struct Cord {
    std::optional<std::string> target;  // absent where there is no speaker
    std::optional<std::string> wanted;
    std::optional<unsigned> waits_since;  // a count of `silent_periods`; absent while it is open
    std::atomic<bool> closed = false;
    std::atomic<unsigned> silent_periods = 0;
    float openness = 1;  // the audio thread's
  };

  std::array<Cord, most_speakers> cords_;
};

}  // namespace rotunda
