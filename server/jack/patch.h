#pragma once

#include <jack/types.h>

#include <mutex>
#include <set>
#include <span>
#include <string>
#include <vector>

namespace rotunda {

// Connects our ports, of either direction, to their targets. It acts only when a target changes or
// its port appears, so whatever the user then does in a patchbay stands.
class Patch {
 public:
  // ---- JACK's notification thread, from which no connection can be made.

  void note_port(const char* name);  // it came or went

  // ---- Control thread.

  void set_targets(std::vector<std::string> targets) { targets_ = std::move(targets); }
  void apply(jack_client_t* client, std::span<jack_port_t* const> ports);
  std::vector<int> unpatched() const;

 private:
  struct Cable {
    std::string target;
    std::string port;   // the full name that the target stood for; empty when it was not found
    bool ours = false;  // and not there already
  };

  std::set<std::string> take_noted_ports();

  std::vector<std::string> targets_;
  std::vector<Cable> cables_;
  std::mutex mutex_;
  std::set<std::string> noted_ports_;
};

}  // namespace rotunda
