#pragma once

#include "mix/spectral_bus.h"
#include "nodes/radiate/gliding_gains.h"
#include "space/directivity.h"

namespace rotunda {

// The sound that leaves a radiator towards one listener, who adds its level, loss and direction.
// Audio thread, but for the constructor.
class ListeningPoint {
 public:
  struct Seat {
    bool taken = false;
    Vector position;
    bool solo = false;  // no speakers are heard, so the pan curve's share must come this way too

    bool operator==(const Seat&) const = default;
  };

  ListeningPoint(Framing framing, double rate);

  // Returns true if this frame needs `work`. `changed` says that the radiator or the rig has.
  bool begin_frame(const Seat& seat, bool changed);
  // `correction` is the speakers'.
  void work(const Radiator& radiator, const float* correction, const Spectrum& sound, float keep,
            SpectralBus& bus);
  void run(const SpectralBus& bus, Slice slice);

  const Signal& signal() const { return signal_; }

 private:
  void aim(const Radiator& radiator, const float* correction);

  double bin_hertz_;
  Seat seat_;
  bool stale_ = true;
  std::vector<float> response_;
  std::vector<float> ones_;
  GlidingGains gains_;
  Spectrum heard_;
  FrameRing future_;
  Signal signal_;
};

}  // namespace rotunda
