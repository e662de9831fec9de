#pragma once

#include <array>
#include <map>

#include "dsp/kernels.h"
#include "mix/spectral_bus.h"

namespace rotunda {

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

 private:
  std::map<Framing, std::weak_ptr<SpectralBus>> spectral_;
};

}  // namespace rotunda
