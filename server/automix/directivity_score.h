#pragma once

#include "automix/masking.h"

namespace rotunda {

// MaskingModel's total, for a search that moves one track at a time: what the others spread over
// each output is kept, so a try costs one track's spreading and not all of theirs.
class DirectivityScore {
 public:
  // For the model's frames from `first` up to `end`, at most 128 of them. The scores of stretches
  // that make up the whole have the model's total as their mean.
  DirectivityScore(const MaskingModel& model, int first, int end, int outputs);

  // Every track must be placed before `total` is asked.
  void place(int track, const OutputShares& shares);
  double total() const;

 private:
  using Lanes = float __attribute__((vector_size(16)));  // four frames

  struct Track {
    std::vector<Lanes> energy;   // [band][frames]
    std::vector<Lanes> inverse;  // 1 over that, or 0 where the cell does not count
    std::vector<Lanes> spread;   // [output][band][frames]: the threshold that it sets for others
    OutputShares shares;
    double weight = 0;  // of one of its cells in the total
  };

  void leave_out(int track);
  double cell_scores(const Track& track, int band) const;

  std::size_t width_;  // of a band, in Lanes
  int outputs_;
  std::vector<Track> tracks_;
  int left_out_ = -1;
  std::vector<Lanes> rest_;  // the spread of all but that one
  std::vector<Lanes> all_;
};

}  // namespace rotunda
