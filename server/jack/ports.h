#pragma once

#include <jack/types.h>

#include <array>
#include <atomic>
#include <functional>
#include <span>

#include "jack/client.h"

namespace rotunda {

// The ports in_N, or out_N. The list only grows and never moves, so any thread may read it.
class PortList {
 public:
  explicit PortList(JackPortFlags direction) : direction_(direction) {}

  std::span<jack_port_t* const> ports() const { return {ports_.data(), count_.load()}; }

  // Control thread. False when JACK has too few; those that it did give are kept.
  bool grow_to(jack_client_t* client, int total);

 private:
  JackPortFlags direction_;
  std::array<jack_port_t*, JackClient::most_ports> ports_ = {};
  std::atomic<std::size_t> count_ = 0;
};

// Gives each port in `to` the widest latency of those in `from`, plus what is `added` for
// its index.
void pass_on_latency(const PortList& from, const PortList& to, jack_latency_callback_mode_t mode,
                     const std::function<jack_latency_range_t(int)>& added);

}  // namespace rotunda
