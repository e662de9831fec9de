#pragma once

#include <string>

#include "protocol/parameter.h"
#include "show/allowance.h"

namespace rotunda {

// Who makes an edit. A role alone stands for the server itself.
struct Actor {
  Actor(Role given) : role(given) {}

  Role role;
  Allowance allowance = {};
  std::string id = {};    // one WebSocket, OSC sender or MIDI port; empty for the server
  std::string name = {};  // what the others see; it holds no secret
};

}  // namespace rotunda
