#pragma once

#include "dsp/aligned.h"

namespace rotunda {

// How alike a stereo pair's two channels are, bin by bin, from 0 to 1 (Avendano and Jot).
class Coherence {
 public:
  enum class Measure {
    dominance,  // how far one direction stands out, wherever it is panned
    coherence,  // as published: a sound in one channel alone counts as ambience
  };

  explicit Coherence(int bins) : left_(bins), right_(bins), cross_(bins), values_(bins) {}

  // `keep` is the share of the past that stays.
  void follow(const Spectrum& left, const Spectrum& right, float keep, Measure measure);

  float value(int bin) const { return values_[bin]; }
  float power(int bin) const { return left_[bin] + right_[bin]; }

 private:
  AlignedFloats left_;
  AlignedFloats right_;
  Spectrum cross_;
  AlignedFloats values_;
};

}  // namespace rotunda
