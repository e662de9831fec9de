#pragma once

#include "automix/directivity.h"

namespace rotunda {

// A rig as the search hears it: radiators in, shares of power out.
class DirectivityRig {
 public:
  // Listens at no more than `most_points` of the speakers, spread as widely as they allow.
  DirectivityRig(std::span<const Speaker> speakers, std::size_t most_points);

  OutputShares shares(const RadiatedTrack& track) const;
  // The part of each band that goes to the left side, from 0 to 1.
  BarkValues left_shares(const OutputShares& shares) const;
  // False if all its speakers are to one side, so that no placement could be balanced.
  bool has_two_sides() const;
  int outputs() const { return static_cast<int>(points_.size()); }

 private:
  std::vector<double> panned_gains(Vector position, double pan) const;

  std::vector<Speaker> points_;  // each one's channel is its index
  std::unique_ptr<Panner> panner_;
};

// In Hz: the point `share` of the way through a band.
double hertz_in_band(int band, double share);

}  // namespace rotunda
