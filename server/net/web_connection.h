#pragma once

#include <websocketpp/connection.hpp>

#include "net/web_server.h"
#include "net/websocketpp_config.h"

namespace rotunda {

// One accepted connection, which turns out to be an HTTP exchange or a WebSocket. For this folder
// only. websocketpp's connection owns it, through its handlers, and lives while it has work to do.
class WebConnection final : public WebSocket {
 public:
  using Wire = websocketpp::connection<WebsocketppConfig>;

  static std::shared_ptr<WebConnection> start(const Wire::ptr& wire, Peer peer,
                                              const WebHandlers& handlers, const WebLimits& limits);
  WebConnection(Wire& wire, Peer peer, const WebHandlers& handlers, const WebLimits& limits);

  void send_text(std::string_view utf8) override;
  void send_binary(std::string_view bytes) override;
  std::size_t backlog() const override;
  void close(std::string_view reason) override;

  const Peer& peer() const { return peer_; }
  // Pings, or drops a peer that has used up its time.
  void check_alive();
  // Ends it now, without a closing handshake.
  void drop();
  // Destroys the listener. It must not be called from within the listener.
  void release_listener() { listener_.reset(); }

 private:
  HttpRequest read_request() const;
  void write_response(const HttpResponse& response);
  void answer_http();
  void begin_stream(const HttpResponse& response);
  void write_piece();
  bool screen_handshake();
  void send(std::string_view bytes, websocketpp::frame::opcode::value kind);
  bool keeps_up();

  Wire& wire_;
  Peer peer_;
  const WebHandlers& handlers_;
  const WebLimits& limits_;
  std::shared_ptr<WebSocketListener> listener_;
  std::chrono::steady_clock::time_point last_heard_ = std::chrono::steady_clock::now();
  std::string piece_;  // of a stream, while it is being written
  std::function<std::string()> next_piece_;
  bool dropped_ = false;
};

}  // namespace rotunda
