#pragma once

#include "space/allrad.h"

namespace rotunda {

// Turns harmonics into speaker gains, at any order. Once built, it is safe on the audio thread.
class AmbisonicDecoder {
 public:
  // One for each speaker, in the rig's order.
  using Levels = std::array<float, most_speakers>;

  AmbisonicDecoder(std::span<const Speaker> speakers, const PointPanner& panner);

  // The order that it decodes at when asked for this one: no higher than the rig can play.
  int order_for(int order) const { return std::clamp(order, 1, order_); }

  // Linear in the harmonics. A sound from where the rig has speakers comes out near unit power.
  void decode(const Harmonics& harmonics, int order, bool basic_weights, Levels& levels) const;

  // Moves the first harmonic's part of decoded levels, by `share`, to `even` on every speaker.
  void even_out(int order, bool basic_weights, float share, float even, Levels& levels) const;

 private:
  static constexpr int run_length = 16;  // speakers whose sums stay in registers
  struct Term {
    int harmonic;
    int order;
  };
  struct Setting {
    int term_count = 0;
    OrderWeights weights = {};
    std::vector<float> trims;
  };

  const Setting& setting(int order, bool basic_weights) const {
    return settings_[order_for(order) - 1][basic_weights ? 1 : 0];
  }
  void tune(std::span<const Speaker> speakers, bool flat, int order, bool basic_weights);

  int order_ = 1;
  int stride_;                  // the speakers, up to a whole number of runs
  std::vector<Term> terms_;     // the harmonics that it uses
  std::vector<float> columns_;  // for each term, every speaker's gain
  std::array<std::array<Setting, 2>, highest_order> settings_;
};

}  // namespace rotunda
