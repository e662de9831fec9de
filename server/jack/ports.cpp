#include "jack/ports.h"

#include <fmt/core.h>
#include <jack/jack.h>

#include <algorithm>
#include <optional>

namespace rotunda {

bool PortList::grow_to(jack_client_t* client, int total) {
  for (int index = static_cast<int>(count_); index < total; ++index) {
    if (index == JackClient::most_ports) return false;
    const std::string name =
        fmt::format("{}_{}", direction_ == JackPortIsInput ? "in" : "out", index + 1);
    ports_[index] =
        jack_port_register(client, name.c_str(), JACK_DEFAULT_AUDIO_TYPE, direction_, 0);
    if (ports_[index] == nullptr) return false;
    ++count_;
  }
  return true;
}

void pass_on_latency(const PortList& from, const PortList& to, jack_latency_callback_mode_t mode,
                     const std::function<jack_latency_range_t(int)>& added) {
  std::optional<jack_latency_range_t> widest;
  for (jack_port_t* port : from.ports()) {
    if (jack_port_connected(port) == 0) continue;
    jack_latency_range_t range = {};
    jack_port_get_latency_range(port, mode, &range);
    if (widest) range = {std::min(range.min, widest->min), std::max(range.max, widest->max)};
    widest = range;
  }
  int index = 0;
  for (jack_port_t* port : to.ports()) {
    jack_latency_range_t total = added(index++);
    total.min += widest ? widest->min : 0;
    total.max += widest ? widest->max : 0;
    jack_port_set_latency_range(port, mode, &total);
  }
}

}  // namespace rotunda
