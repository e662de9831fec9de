#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "control/actor.h"
#include "control/people/grant.h"
#include "net/machine.h"

namespace rotunda {

// Who gets in. Wherever a role is absent, the client is a stranger and gets nothing.
struct Access {
  std::string token = {};  // the engineer's
  bool trust_local = true;
  bool open = false;                         // every OSC sender is a performer
  std::vector<std::string> host_names = {};  // this machine's, besides localhost
  std::vector<Grant> grants = {};
  int revision = 0;  // goes up whenever `grants` changes
};

// For browsers and scripts. A wrong token is refused even from a trusted machine.
std::optional<Actor> web_actor(const Access& access, const Peer& peer, std::string_view token);

// OSC and OSCQuery have no login, so they go by the sender's address. A grant comes before
// `trust_local` and `open`. Routes call greet_osc_sender (people/visitors.h), which also lists it.
std::optional<Actor> osc_actor(const Access& access, const Peer& sender);

// Gives the actor the rights that are in force now. False if it has none left.
bool renew_actor(const Access& access, Actor& actor);

// Keeps out other sites' pages, which a trusted machine's browser would otherwise let in: directly
// (their Origin is not ours) or by pointing their own name at this machine (nor is their Host).
// Returns the cause, or nothing when the headers are in order.
std::optional<std::string> foreign_site(const Access& access, std::string_view host,
                                        std::string_view origin);

std::string_view name_of_role(Role role);

}  // namespace rotunda
