#pragma once

#include <string_view>

#include "control/services.h"
#include "net/udp_socket.h"

namespace rotunda {

// Applies one packet as one edit, and then answers the queries in it. A refusal goes to the log and
// to the sender as /error. A stranger's packet is not read, and gets no reply.
void receive_osc(Services& services, std::string_view packet, const Peer& sender,
                 const UdpSocket::Reply& reply);

}  // namespace rotunda
