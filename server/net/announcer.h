#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace rotunda {

struct AnnouncedService {
  std::string type;  // "_osc._udp"
  int port;
  std::string text;  // its TXT record: "key=value"
};

// Where a socket can be reached.
struct AnnouncementScope {
  int interface = 0;  // its index; 0 for all
  bool ipv4 = true;
  bool ipv6 = true;
};

// For sockets bound to an IP address, or to every interface if `bind` is empty. Nothing for
// loopback, which no other machine could reach.
std::optional<AnnouncementScope> announcement_scope(const std::string& bind);

// Announces services through Avahi for as long as it lasts, from a thread of its own. It says
// nothing while Avahi is not running, and announces them whenever that starts. A name that is
// taken gets " #2".
class Announcer {
 public:
  Announcer(const std::string& name, const std::string& bind,
            std::vector<AnnouncedService> services);
  ~Announcer();

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace rotunda
