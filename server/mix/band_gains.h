#pragma once

#include <memory>
#include <vector>

#include "space/panner.h"

namespace rotunda {

// Every band's gain on every speaker, each gliding from frame to frame towards the panner's answer.
// A frame aims all the bands, in as many runs as it likes, and then calls `end_frame`.
class BandGains {
 public:
  // Each band's squared gains sum to 1; or `in_phase`, for speakers that will be summed as they
  // are, the gains themselves.
  BandGains(int bands, bool in_phase)
      : bands_(bands), in_phase_(in_phase), hints_(bands), scales_(bands) {}

  // Control thread, before any rig with this many channels is played.
  void reserve(int channels);

  // ---- Audio thread.

  // Pans the bands from `first` to `positions`, otherwise as `placement` says. `keep` is the share
  // of the old gains that stays.
  void aim(int first, std::span<const Vector> positions, const Panner& panner, Placement placement,
           float keep);
  void end_frame();

  int channel_count() const { return channel_count_; }
  bool sounds_on(int channel) const {
    return channel < channel_count_ && rows_[channel]->residue > 0;
  }
  // Each band's share of `power` on a speaker, with the sign of its gain.
  void write_powers(int channel, float power, float* out) const;

  // Below this, what is left of an old gain is dropped.
  static constexpr float inaudible = 1e-6F;

 private:
  struct Row {
    std::vector<float> gains;
    float residue = 0;  // the most that can be left of what was last aimed here
  };

  int bands_;
  bool in_phase_;
  int channel_count_ = 0;
  float keep_ = 0;
  std::vector<PanHint> hints_;
  std::vector<float> scales_;  // 1 over each band's power, which dips as it glides
  std::array<std::unique_ptr<Row>, most_speakers> rows_;
};

}  // namespace rotunda
