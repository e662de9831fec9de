#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "control/mappings/control_event.h"

namespace rotunda {

// Reads MIDI's channel messages, and joins the halves of 14-bit controllers.
class MidiDecoder {
 public:
  // Nothing for a message that no mapping can take. Half of a 14-bit pair gives two events, as a
  // mapping may want it either way.
  std::vector<ControlEvent> decode(std::array<std::uint8_t, 3> message);

 private:
  static constexpr int fine_controllers = 32;  // number N has its low bits at N + 32

  struct Channel {
    std::array<int, fine_controllers> high_bits = {};
    // Some devices put unrelated buttons at N + 32, so a pair must first come back to back.
    std::array<bool, fine_controllers> paired = {};
    int last_controller = -1;
  };

  std::vector<ControlEvent> decode_controller(int channel, int number, int value);

  std::array<Channel, 16> channels_ = {};
};

}  // namespace rotunda
