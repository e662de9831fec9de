#pragma once

#include <vector>

#include "dsp/fft.h"
#include "dsp/meter.h"

namespace rotunda {

inline constexpr int most_scopes = 16;
inline constexpr int scope_bands = 120;  // twelve an octave, from 20 Hz

// Lets the control thread see the spectrum of a signal on the audio thread.
class Scope {
 public:
  // Audio thread.
  void write(const Signal& signal, Slice slice) {
    unsigned written = written_.load(std::memory_order_relaxed);
    for (int frame = slice.begin; frame < slice.end; ++frame)
      samples_[written++ % ring_frames].set(signal[frame]);
    written_.store(written, std::memory_order_release);
  }

  // Control thread. The amplitude of the loudest partial in each band.
  std::vector<float> spectrum(Fft& fft, double rate) const;

  static constexpr int fft_size = 4096;

 private:
  static constexpr unsigned ring_frames = 4 * fft_size;

  std::vector<Shown> samples_ = std::vector<Shown>(ring_frames);
  std::atomic<unsigned> written_ = 0;
};

}  // namespace rotunda
