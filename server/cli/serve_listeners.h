#pragma once

#include <vector>

#include "cli/serve_interop.h"
#include "cli/serve_osc.h"
#include "control/page.h"
#include "control/rpc_sessions.h"
#include "net/web_server.h"

namespace rotunda {

// The server's sockets, each joined to its route.
class Listeners {
 public:
  // Throws when a port that was asked for cannot be had.
  Listeners(EventLoop& loop, Services& services, const ServeOptions& options);

  RpcSessions& sessions() { return sessions_; }
  int http_port() const { return web_.port(); }
  std::vector<int> osc_ports() const { return osc_.numbers(); }

 private:
  WebHandlers web_handlers(Services& services);

  std::vector<PageFile> page_;
  RpcSessions sessions_;
  Interop interop_;
  WebServer web_;
  OscPorts osc_;
};

}  // namespace rotunda
