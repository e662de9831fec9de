#pragma once

#include <optional>

#include "cli/serve.h"
#include "control/dialects/adm_osc.h"
#include "control/dialects/spatgris.h"
#include "control/oscquery/query_route.h"
#include "control/oscquery/query_sessions.h"
#include "net/announcer.h"
#include "net/web_server.h"

namespace rotunda {

// What lets other programs find and play the server: the dialects, OSCQuery and the announcement.
class Interop {
 public:
  Interop(EventLoop& loop, Services& services, const ServeOptions& options);

  // Adds OSCQuery's WebSocket.
  WebHandlers extend(WebHandlers handlers);
  // Call it once the ports are open.
  void announce(int http_port, int osc_port);

 private:
  std::string bind_;
  AdmOsc adm_;
  SpatGris spatgris_;
  QueryRoute route_;
  QuerySessions sessions_;
  std::optional<Announcer> announcer_;
};

}  // namespace rotunda
