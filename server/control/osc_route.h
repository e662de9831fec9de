#pragma once

#include <functional>
#include <string_view>

#include "control/services.h"

namespace rotunda {

enum class OscVia { udp, tcp, websocket };

// Sends one packet back. It may be kept and called later, even after its connection has gone.
using OscReply = std::function<void(std::string_view packet)>;

// The one way in for OSC, whatever carried it. Applies a packet as one edit, now or at its time
// tag, and then answers the queries in it. A refusal goes to the log, the monitor and, as /error,
// the sender. A stranger's packet changes nothing, and gets no reply. `/subscribe PATTERN` starts
// feedback through `reply`, which never echoes what the same sender set.
void receive_osc(Services& services, std::string_view packet, const Peer& sender,
                 const OscReply& reply, OscVia via = OscVia::udp);

// Ends the subscriptions that were made over a TCP connection or a WebSocket.
void end_osc_connection(Services& services, const Peer& sender, OscVia via);

}  // namespace rotunda
