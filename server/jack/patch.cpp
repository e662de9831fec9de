#include "jack/patch.h"

#include <jack/jack.h>

#include <cerrno>
#include <utility>

#include "jack/ports.h"

namespace rotunda {
namespace {

// Empty when there is no such port.
std::string find_target_port(jack_client_t* client, const std::string& target, std::size_t index,
                             bool is_input) {
  if (target != "auto") {
    // This also finds a port by its alias.
    const jack_port_t* port = target.empty() ? nullptr : jack_port_by_name(client, target.c_str());
    return port != nullptr ? jack_port_name(port) : "";
  }
  const std::vector<std::string> ports =
      is_input ? audio_ports(client, JackPortIsPhysical | JackPortIsOutput)
               : playback_ports(client);
  return index < ports.size() ? ports[index] : "";
}

}  // namespace

void Patch::note_port(const char* name) {
  const std::lock_guard lock(mutex_);
  noted_ports_.insert(name);
}

std::set<std::string> Patch::take_noted_ports() {
  const std::lock_guard lock(mutex_);
  return std::exchange(noted_ports_, {});
}

void Patch::apply(jack_client_t* client, std::span<jack_port_t* const> ports) {
  const std::set<std::string> noted = take_noted_ports();
  cables_.resize(ports.size());
  for (std::size_t index = 0; index < ports.size(); ++index) {
    Cable& cable = cables_[index];
    const std::string target = index < targets_.size() ? targets_[index] : "";
    const bool came_or_went = cable.port.empty() ? !noted.empty() : noted.contains(cable.port);
    if (target == cable.target && !came_or_went) continue;

    const char* own = jack_port_name(ports[index]);
    const bool is_input = (jack_port_flags(ports[index]) & JackPortIsInput) != 0;
    const auto act = [&](auto action, const std::string& other) {
      return is_input ? action(client, other.c_str(), own) : action(client, own, other.c_str());
    };
    const std::string port = find_target_port(client, target, index, is_input);
    if (cable.ours && port != cable.port) act(jack_disconnect, cable.port);
    const bool was_ours = cable.ours && port == cable.port;
    cable = {.target = target, .port = "", .ours = false};
    if (port.empty()) continue;

    const int result =
        jack_port_connected_to(ports[index], port.c_str()) != 0 ? EEXIST : act(jack_connect, port);
    if (result == 0 || result == EEXIST) cable = {target, port, result == 0 || was_ours};
  }
}

std::vector<int> Patch::unpatched() const {
  std::vector<int> numbers;
  for (std::size_t index = 0; index < cables_.size(); ++index) {
    if (!cables_[index].target.empty() && cables_[index].port.empty()) {
      numbers.push_back(static_cast<int>(index) + 1);
    }
  }
  return numbers;
}

}  // namespace rotunda
