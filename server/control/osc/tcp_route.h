#pragma once

#include "control/services.h"
#include "net/tcp_server.h"

namespace rotunda {

// Joins TCP connections to the OSC route. Each is answered in its own framing.
TcpHandlers osc_tcp_handlers(Services& services);

}  // namespace rotunda
