#pragma once

#include <jack/types.h>

#include <array>
#include <atomic>
#include <functional>
#include <optional>
#include <span>

#include "jack/client.h"

namespace rotunda {

// The ports in_N, out_N, or phones_L and phones_R. The list only grows and never moves, so any
// thread may read it.
class PortList {
 public:
  enum class Kind { inputs, outputs, phones };

  explicit PortList(Kind kind) : kind_(kind) {}

  std::span<jack_port_t* const> ports() const { return {ports_.data(), count_.load()}; }

  // Control thread. False when JACK has too few; those that it did give are kept.
  bool grow_to(jack_client_t* client, int total);

 private:
  Kind kind_;
  std::array<jack_port_t*, JackClient::most_ports> ports_ = {};
  std::atomic<std::size_t> count_ = 0;
};

using LatencyRange = std::optional<jack_latency_range_t>;

// Widens `range` to hold the latency of each connected port, plus `added` frames.
void gather_latency(const PortList& list, jack_latency_callback_mode_t mode, int added,
                    LatencyRange& range);

// Gives each port the latency `beyond` it, plus what is `added` for its index.
void pass_on_latency(const PortList& list, jack_latency_callback_mode_t mode,
                     const LatencyRange& beyond,
                     const std::function<jack_latency_range_t(int)>& added);

// The names of the audio ports that have all of these JackPortFlags.
std::vector<std::string> audio_ports(jack_client_t* client, unsigned long flags);

// The sound card's outputs, in order.
std::vector<std::string> playback_ports(jack_client_t* client);

}  // namespace rotunda
