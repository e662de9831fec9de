#pragma once

#include "automix/directivity_rig.h"
#include "automix/directivity_score.h"

namespace rotunda {

// Energy on the left and on the right of the room, in each band.
struct SideEnergies {
  std::array<double, bark_bands> left = {};
  std::array<double, bark_bands> right = {};

  void add(const BarkValues& energy, const BarkValues& left_shares);
  void add(const SideEnergies& other);
  Balance balance() const;
};

// A track's energy in each band over part of the sound. `from` and `to` run from 0 to 1.
BarkValues energy_between(const Energies& track, double from, double to);

// One of `count` equal stretches of the sound, as it is placed so far, and what that costs.
class DirectivityMix {
 public:
  DirectivityMix(const Analysis& analysis, const MaskingModel& model, const DirectivityRig& rig,
                 int stretch = 0, int count = 1);

  void place(int track, const RadiatedTrack& radiated);
  SideEnergies sides() const;
  // The masking, and fines for a lopsided mix and for tracks that turn their treble away from the
  // listener. Balance is the whole sound's, so `elsewhere` holds the other stretches.
  double cost(const SideEnergies& elsewhere = {}) const;

 private:
  struct Track {
    BarkValues energy = {};
    BarkValues left_shares = {};
    double dullness = 0;
  };

  const DirectivityRig* rig_;
  DirectivityScore score_;
  std::vector<Track> tracks_;
};

}  // namespace rotunda
