#pragma once

#include <array>
#include <map>

#include "dsp/kernels.h"
#include "mix/spectral_bus.h"
#include "space/vector.h"

namespace rotunda {

// The values of /automix, which emitters read on the audio thread. They are not eased.
struct AutomixControls {
  float depth() const { return compare ? 0 : amount; }

  float amount = 1;
  bool freeze = false;
  bool compare = false;
};

// Who wears the headphones, for emitters that sound different from there. It is not eased.
struct HeadphoneListener {
  bool present = false;
  Vector position;
};

// The signals that all sources share. They stay in place for the engine's life.
class Buses {
 public:
  // Control thread. There is one for each framing, for as long as a node holds it.
  std::shared_ptr<SpectralBus> spectral(Framing framing) {
    std::shared_ptr<SpectralBus> bus = spectral_[framing].lock();
    if (!bus) spectral_[framing] = bus = std::make_shared<SpectralBus>(framing);
    return bus;
  }

  std::array<Signal, most_inputs> ports;       // in_1 and on, cleared of all that is not sound
  std::array<Signal, most_speakers> speakers;  // the time bus, which every Send is mixed into
  // Joins it after alignment, for sound whose delays are its own. Silent unless `has_unaligned`.
  std::array<Signal, most_speakers> unaligned;
  bool has_unaligned = false;

  // These start each slice silent. The master's level and a limiter come after.
  std::array<Signal, 2> phones;
  std::array<Signal, 64> ambisonic;  // ACN and SN3D
  int ambisonic_order = 0;           // constant; above 0 only in a render of that bus

  AutomixControls automix;
  HeadphoneListener listener;

 private:
  std::map<Framing, std::weak_ptr<SpectralBus>> spectral_;
};

}  // namespace rotunda
