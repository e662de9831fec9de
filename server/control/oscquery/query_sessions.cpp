#include "control/oscquery/query_sessions.h"

#include "control/http_answers.h"
#include "control/http_route.h"
#include "control/oscquery/query_request.h"
#include "control/reading.h"

namespace rotunda {

QuerySessions::QuerySessions(Services& services) : services_(services) {
  services.editor.watch(*this);
}

std::optional<HttpResponse> QuerySessions::screen(const HttpRequest& request) {
  const bool foreign = foreign_site(services_.access, request.host, request.origin).has_value();
  if (foreign || path_of_request(request) != "/") return screen_web_socket(services_, request);
  if (greet_osc_sender(services_, request.peer, "/")) return std::nullopt;
  return query_stranger_response();
}

std::shared_ptr<WebSocketListener> QuerySessions::open(WebSocket& socket, const Peer& peer) {
  auto session = std::make_shared<QuerySession>(services_, socket, peer);
  sessions_.push_back(session);
  return session;
}

void QuerySessions::send_news() {
  constexpr std::size_t turns_between_measurements = 5;
  const bool measure = ++turn_ % turns_between_measurements == 0;
  std::erase_if(sessions_, [](const auto& session) { return session.expired(); });
  if (sessions_.empty()) return;
  const Readings readings = measure_once(services_.readings);
  for (const auto& each : sessions_) {
    if (const auto session = each.lock()) session->send_news(readings, measure);
  }
}

void QuerySessions::follow(const DraftedEdit& edit) {
  for (const auto& each : sessions_) {
    if (const auto session = each.lock()) session->follow(edit);
  }
}

}  // namespace rotunda
