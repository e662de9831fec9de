#pragma once

#include <memory>
#include <vector>

#include "control/rpc_session.h"

namespace rotunda {

// All the open WebSockets, and what is sent to them unasked.
class RpcSessions {
 public:
  explicit RpcSessions(Services& services) : services_(services) {}

  // The session lasts as long as the caller holds it.
  std::shared_ptr<WebSocketListener> open(WebSocket& socket, const Peer& peer);

  void send_edits_and_meters();  // call it 30 times a second
  void send_measurements();      // and this 10 times

  bool has_listener();
  void send_audio(std::string_view frame);  // to those who listen, unless it is empty

 private:
  std::vector<std::shared_ptr<RpcSession>> live_sessions();

  Services& services_;
  std::size_t frame_number_ = 0;
  std::vector<std::weak_ptr<RpcSession>> sessions_;
};

}  // namespace rotunda
