#pragma once

#include <string_view>

#include "control/osc/link.h"
#include "control/services.h"

namespace rotunda {

// The one way in for OSC, whatever carried it. Applies a packet as one edit, now or at its time
// tag, and then answers the queries in it. A refusal goes to the log, the monitor and, as /error,
// the sender. A stranger's packet changes nothing, and gets no reply. `/subscribe PATTERN` starts
// feedback through the link, which never echoes what the same sender set.
void receive_osc(Services& services, std::string_view packet, const OscLink& link);

inline void receive_osc(Services& services, std::string_view packet, const Peer& sender,
                        const OscReply& reply, OscVia via = OscVia::udp) {
  receive_osc(services, packet, OscLink{sender, via, reply});
}

// For bytes that could not even be cut into a packet.
void receive_osc_fault(Services& services, const std::string& cause, const OscLink& link);

// Ends the subscriptions that were made over a TCP connection or a WebSocket.
void end_osc_connection(Services& services, const Peer& sender, OscVia via);

// Applies the bundles and sends the feedback that are due. Call it when OscMemory::wake_at asks.
void tend_osc(Services& services);

}  // namespace rotunda
