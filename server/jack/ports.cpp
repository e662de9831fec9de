#include "jack/ports.h"

#include <fmt/core.h>
#include <jack/jack.h>

#include <algorithm>

namespace rotunda {

bool PortList::grow_to(jack_client_t* client, int total) {
  for (int index = static_cast<int>(count_); index < total; ++index) {
    if (index == JackClient::most_ports) return false;
    const bool input = kind_ == Kind::inputs;
    const std::string name = kind_ == Kind::phones
                                 ? fmt::format("phones_{}", index == 0 ? 'L' : 'R')
                                 : fmt::format("{}_{}", input ? "in" : "out", index + 1);
    ports_[index] = jack_port_register(client, name.c_str(), JACK_DEFAULT_AUDIO_TYPE,
                                       input ? JackPortIsInput : JackPortIsOutput, 0);
    if (ports_[index] == nullptr) return false;
    ++count_;
  }
  return true;
}

void gather_latency(const PortList& list, jack_latency_callback_mode_t mode, int added,
                    LatencyRange& range) {
  for (jack_port_t* port : list.ports()) {
    if (jack_port_connected(port) == 0) continue;
    jack_latency_range_t own = {};
    jack_port_get_latency_range(port, mode, &own);
    own = {own.min + added, own.max + added};
    if (range) own = {std::min(own.min, range->min), std::max(own.max, range->max)};
    range = own;
  }
}

void pass_on_latency(const PortList& list, jack_latency_callback_mode_t mode,
                     const LatencyRange& beyond,
                     const std::function<jack_latency_range_t(int)>& added) {
  int index = 0;
  for (jack_port_t* port : list.ports()) {
    jack_latency_range_t total = added(index++);
    total.min += beyond ? beyond->min : 0;
    total.max += beyond ? beyond->max : 0;
    jack_port_set_latency_range(port, mode, &total);
  }
}

std::vector<std::string> audio_ports(jack_client_t* client, unsigned long flags) {
  const char** names = jack_get_ports(client, nullptr, JACK_DEFAULT_AUDIO_TYPE, flags);
  std::vector<std::string> ports;
  if (names == nullptr) return ports;
  for (const char** name = names; *name != nullptr; ++name) ports.emplace_back(*name);
  jack_free(static_cast<void*>(names));
  return ports;
}

std::vector<std::string> playback_ports(jack_client_t* client) {
  return audio_ports(client, JackPortIsPhysical | JackPortIsInput);
}

}  // namespace rotunda
