#pragma once

#include <memory>

#include "control/osc_route.h"
#include "control/oscquery/listened_paths.h"
#include "net/web_socket.h"

namespace rotunda {

// One OSCQuery WebSocket: commands in text frames, and OSC in binary ones.
class QuerySession final : public WebSocketListener,
                           public std::enable_shared_from_this<QuerySession> {
 public:
  QuerySession(Services& services, WebSocket& socket, Peer peer);
  QuerySession(const QuerySession&) = delete;
  ~QuerySession() override;

  void receive(std::string_view message) override;
  void receive_binary(std::string_view packet) override;

  void follow(const DraftedEdit& edit);
  // Tells it what has changed, unless it is behind. `measure` looks at the readings too.
  void send_news(const Readings& readings, bool measure);

 private:
  // Closes the socket when its address is no longer admitted.
  bool renew_rights();
  void obey(const Value& message);
  void send_command(std::string_view command, const std::string& path);

  Services& services_;
  WebSocket& socket_;
  Peer peer_;
  std::optional<Actor> actor_;
  bool rights_changed_ = false;
  Value show_told_;
  ListenedPaths listened_;
};

}  // namespace rotunda
