#include "jack/ports.h"

#include <fmt/core.h>
#include <jack/jack.h>

#include <algorithm>
#include <optional>

namespace rotunda {

bool PortList::prepare(jack_client_t* client, int total) {
  if (total > JackClient::most_ports) return false;
  while (static_cast<int>(prepared_) < total) {
    const std::string name =
        fmt::format("{}_{}", direction_ == JackPortIsInput ? "in" : "out", prepared_ + 1);
    jack_port_t* port =
        jack_port_register(client, name.c_str(), JACK_DEFAULT_AUDIO_TYPE, direction_, 0);
    if (port == nullptr) return false;
    ports_[prepared_++] = port;
  }
  return true;
}

void PortList::abandon(jack_client_t* client) {
  while (prepared_ > count_) jack_port_unregister(client, ports_[--prepared_]);
}

void pass_on_latency(const PortList& from, const PortList& to, jack_latency_callback_mode_t mode,
                     int frames) {
  std::optional<jack_latency_range_t> widest;
  for (jack_port_t* port : from.ports()) {
    if (jack_port_connected(port) == 0) continue;
    jack_latency_range_t range = {};
    jack_port_get_latency_range(port, mode, &range);
    if (widest) range = {std::min(range.min, widest->min), std::max(range.max, widest->max)};
    widest = range;
  }
  jack_latency_range_t total = widest.value_or(jack_latency_range_t{});
  total.min += frames;
  total.max += frames;
  for (jack_port_t* port : to.ports()) jack_port_set_latency_range(port, mode, &total);
}

}  // namespace rotunda
