#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "net/machine.h"
#include "protocol/change.h"

namespace rotunda {

using OscInstant = std::chrono::steady_clock::time_point;

enum class OscVia { udp, tcp, websocket };

// Sends one packet back. It may be kept and called later, even after its connection has gone.
using OscReply = std::function<void(std::string_view packet)>;

// Where a packet came from, and the way back.
struct OscLink {
  Peer peer;
  OscVia via;
  OscReply reply;
  std::function<bool()> is_behind = {};                               // while it is, feedback waits
  std::optional<std::chrono::system_clock::time_point> arrived = {};  // by the kernel's stamp
  std::size_t dropped = 0;               // of the sender's packets just before this one
  std::function<bool()> is_closed = {};  // empty where there is no connection
};

inline bool is_same_end(const OscLink& link, const Peer& peer, OscVia via) {
  return link.peer.port == peer.port && link.via == via && link.peer.ip == peer.ip;
}

// The messages of one packet that share a time, and so make one edit.
struct OscBatch {
  OscLink link;
  std::vector<Change> messages = {};
  std::string remark = {};  // for the monitor
};

}  // namespace rotunda
