#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "control/oscquery/query_session.h"

namespace rotunda {

// All of OSCQuery's WebSockets, which are at the path "/".
class QuerySessions final : public EditWatcher {
 public:
  explicit QuerySessions(Services& services);

  // The answer that turns a handshake away, or nothing to let it in. It takes any path.
  std::optional<HttpResponse> screen(const HttpRequest& request);
  // The session lasts as long as the caller holds it.
  std::shared_ptr<WebSocketListener> open(WebSocket& socket, const Peer& peer);

  void send_news();  // call it 50 times a second

  void follow(const DraftedEdit& edit) override;

 private:
  Services& services_;
  std::vector<std::weak_ptr<QuerySession>> sessions_;
  std::size_t turn_ = 0;
};

}  // namespace rotunda
