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
  // The same for all of one person's programs and ports, which never hold against each other.
  std::string party = {};

  // What its rights came from, so that an edit that has waited gets those in force by then.
  std::string grant = {};   // an id; empty without one
  std::string osc_ip = {};  // of a sender that is known by its address
  int revision = 0;         // of the grants, when the rights were read
};

}  // namespace rotunda
