#include "jack/patch.h"

#include <jack/jack.h>

#include <cerrno>
#include <utility>

#include "jack/ports.h"

namespace rotunda {
namespace {

// Empty when there is no such port.
std::string find_target_port(jack_client_t* client, const std::string& target, std::size_t index) {
  if (target != "auto") {
    // This also finds a port by its alias.
    const jack_port_t* port = target.empty() ? nullptr : jack_port_by_name(client, target.c_str());
    return port != nullptr ? jack_port_name(port) : "";
  }
  const std::vector<std::string> ports = playback_ports(client);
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

void Patch::apply(jack_client_t* client, std::span<jack_port_t* const> outputs) {
  const std::set<std::string> noted = take_noted_ports();
  cables_.resize(outputs.size());
  for (std::size_t index = 0; index < outputs.size(); ++index) {
    Cable& cable = cables_[index];
    const std::string target = index < targets_.size() ? targets_[index] : "";
    const bool came_or_went = cable.port.empty() ? !noted.empty() : noted.contains(cable.port);
    if (target == cable.target && !came_or_went) continue;

    const char* output = jack_port_name(outputs[index]);
    const std::string port = find_target_port(client, target, index);
    if (cable.ours && port != cable.port) jack_disconnect(client, output, cable.port.c_str());
    const bool was_ours = cable.ours && port == cable.port;
    cable = {.target = target, .port = "", .ours = false};
    if (port.empty()) continue;

    const int result = jack_port_connected_to(outputs[index], port.c_str()) != 0
                           ? EEXIST
                           : jack_connect(client, output, port.c_str());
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
