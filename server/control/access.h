#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "net/machine.h"
#include "protocol/parameter.h"

namespace rotunda {

// Who gets in. Wherever a role is absent, the client is a stranger and gets nothing.
struct Access {
  std::string token = {};  // the engineer's
  bool trust_local = true;
  bool open = false;                         // every OSC sender is a performer
  std::vector<std::string> host_names = {};  // this machine's, besides localhost
};

// For browsers and scripts. A wrong token is refused even from a trusted machine.
std::optional<Role> web_role(const Access& access, const Peer& peer, std::string_view token);

// OSC has no login, so it goes by the sender's address.
std::optional<Role> osc_role(const Access& access, const Peer& sender);

// Keeps out other sites' pages, which a trusted machine's browser would otherwise let in: directly
// (their Origin is not ours) or by pointing their own name at this machine (nor is their Host).
// Returns the cause, or nothing when the headers are in order.
std::optional<std::string> foreign_site(const Access& access, std::string_view host,
                                        std::string_view origin);

std::string_view name_of_role(Role role);

}  // namespace rotunda
