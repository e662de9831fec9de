#pragma once

#include <string>
#include <vector>

#include "protocol/value.h"

namespace rotunda {

// Where the page is served.
struct PageSite {
  std::string bind = {};  // empty for every interface
  int port = 0;
};

// The addresses that a link could use, the likeliest to reach a phone first: the one on the network
// of the engineer who asks, then those that a Wi-Fi router hands out. `own` are the machine's.
std::vector<std::string> link_hosts(const PageSite& site, std::vector<std::string> own,
                                    const std::string& asker_ip);

// The members `token`, `link`, `qr`, `host`, `hosts` and `reachable`. `host` is null for the first
// of `hosts`; any that is not among them throws a Refusal.
Value invitation_link(const std::string& token, const std::vector<std::string>& hosts,
                      const Value& host, int port);

}  // namespace rotunda
