#pragma once

#include <chrono>
#include <memory>
#include <optional>

#include "net/event_loop.h"
#include "net/http.h"
#include "net/web_socket.h"

namespace rotunda {

struct WebHandlers {
  std::function<void(const HttpRequest&, const HttpResponder&)> request;
  // The answer that turns a WebSocket handshake away, or nothing to let it in.
  std::function<std::optional<HttpResponse>(const HttpRequest&)> screen;
  std::function<std::shared_ptr<WebSocketListener>(WebSocket&, const Peer&)> open;
  decltype(open) open_root = {};  // if given, it serves the path "/" in place of `open`
};

struct WebLimits {
  std::size_t message_bytes = std::size_t{1} << 20;  // also of a request's body
  std::size_t backlog_bytes = std::size_t{8} << 20;  // a client further behind is dropped
  std::size_t connections = 256;                     // from other machines, in all
  std::size_t connections_per_address = 64;
  // How long an HTTP exchange may take, and a WebSocket may leave pings unanswered.
  std::chrono::milliseconds patience = std::chrono::seconds(30);
};

// HTTP and WebSockets on one port.
class WebServer {
 public:
  // An empty `bind` is every interface, and port 0 is any free one. Throws when it cannot listen.
  WebServer(EventLoop& loop, const std::string& bind, int port, WebHandlers handlers,
            WebLimits limits = {});
  ~WebServer();

  int port() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace rotunda
