#pragma once

#include <array>

#include "dsp/aligned.h"
#include "dsp/fft.h"

namespace rotunda {

// Signals reach the ears by partitioned overlap-save convolution, one hop at a time.
inline constexpr int ear_hop_steps = 2;
inline constexpr int ear_hop = ear_hop_steps * step_frames;
inline constexpr int most_ear_partitions = 4;

// A filter's spectrum is turned in phase to delay it by a fraction of a frame, which smears each
// tap this far either way. So no filter has a tap before this one.
inline constexpr int ear_lead = 24;

// A transform could hold more taps than a partition has. The rest is a margin on each side, within
// which a partition can be delayed without wrapping round.
struct EarFraming {
  explicit EarFraming(double sample_rate);

  // The partitions start this many frames apart.
  int stride() const { return size / 2; }
  int first_tap(int partition) const;
  // Half the rate is left out: every filter is silent there.
  int bins() const { return size / 2; }
  // Floats in one partition for one ear: the real parts, then the imaginary.
  int row() const { return 2 * bins(); }

  double rate;
  int size;
};

// A filter for each ear, as spectra. The partitions that are not in use hold zeros.
struct EarFilters {
  EarFilters(const EarFraming& framing, int most_partitions)
      : row_size(framing.row()), values(2 * most_partitions * row_size) {}

  float* row(int partition, int ear) { return values.data() + (2 * partition + ear) * row_size; }
  const float* row(int partition, int ear) const {
    return values.data() + (2 * partition + ear) * row_size;
  }
  int floats() const { return 2 * partitions * row_size; }
  void use(int count) {
    if (count < partitions) std::fill(row(count, 0), row(partitions, 0), 0.0F);
    partitions = count;
  }

  int row_size;
  int partitions = 0;
  AlignedFloats values;
};

// The gain in each bin that keeps a fractional delay within `ear_lead`: flat up to 0.41 of the
// rate, and closed at half of it. It also undoes the scaling of the transforms.
AlignedFloats ear_band_limit(const EarFraming& framing);

}  // namespace rotunda
