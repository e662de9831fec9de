#pragma once

#include <chrono>
#include <memory>

#include "control/rpc_methods.h"
#include "net/web_socket.h"

namespace rotunda {

// One WebSocket's conversation: requests in; replies, notifications and meters out.
class RpcSession final : public WebSocketListener, public std::enable_shared_from_this<RpcSession> {
 public:
  RpcSession(Services& services, WebSocket& socket, const Peer& peer);

  void receive(std::string_view message) override;

  // These send nothing to a client that is behind. It misses meters and audio, but no change: the
  // next call that finds it reading tells it the latest values.
  void send_edits();
  void send_measurements(const Readings& readings);
  void send_meters(const std::function<const std::string&(int focus_source)>& frame_for);
  void send_audio(std::string_view frame);
  bool listens() const { return client_->listens; }

  // Frees the connection of a stranger who has had time enough to log in.
  void close_if_unknown(std::chrono::steady_clock::time_point now);

 private:
  struct Exchange;

  void answer(Exchange& exchange, const std::optional<Value>& id, const RpcAnswer& result);
  void notify(const Value& changes);
  void notify_of_edits();
  void send_feeds();
  bool is_behind() const;

  Services& services_;
  WebSocket& socket_;
  std::shared_ptr<RpcClient> client_ = std::make_shared<RpcClient>();  // `Visitors` watches it
  std::chrono::steady_clock::time_point opened_ = std::chrono::steady_clock::now();
};

}  // namespace rotunda
