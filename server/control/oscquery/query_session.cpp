#include "control/oscquery/query_session.h"

#include <utility>

#include "control/oscquery/differences.h"
#include "protocol/json.h"
#include "protocol/osc.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::size_t query_backlog_when_behind = std::size_t{32} << 10;
// A client fetches each path that has changed, so beyond these it is told to fetch the root.
constexpr std::size_t most_reshaped_paths = 64;

}  // namespace

QuerySession::QuerySession(Services& services, WebSocket& socket, Peer peer)
    : services_(services),
      socket_(socket),
      peer_(std::move(peer)),
      actor_(osc_actor(services.access, peer_)),
      show_told_(services.editor.show()) {}

QuerySession::~QuerySession() { end_osc_connection(services_, peer_, OscVia::websocket); }

bool QuerySession::renew_rights() {
  if (!actor_) return false;
  const std::optional<Actor> now = osc_actor(services_.access, peer_);
  if (!now) socket_.close("revoked");
  if (now && (now->role != actor_->role || now->allowance != actor_->allowance)) {
    rights_changed_ = true;
  }
  actor_ = now;
  return actor_.has_value();
}

void QuerySession::receive(std::string_view message) {
  if (!renew_rights()) return;
  try {
    obey(parse_json(message));
  } catch (const Refusal& refusal) {
    services_.refusal_log.warn("OSCQuery from " + peer_.ip + " refused: " + refusal.what());
    socket_.send_binary(encode_osc({"/error", Value::list({refusal.place(), refusal.cause()})}));
  }
}

void QuerySession::obey(const Value& message) {
  const std::string& command = message["COMMAND"].text();
  if (command != "LISTEN" && command != "IGNORE") {
    throw Refusal("", "COMMAND is LISTEN or IGNORE, not " + quote(command));
  }
  if (!message["DATA"].is_text()) throw Refusal("", command + " takes one path as its DATA");
  const Value& show = services_.editor.show();
  const std::string& path = message["DATA"].text();
  if (command == "IGNORE") return listened_.ignore(show, path);
  listened_.listen(show, show_told_, path, services_.readings);
}

void QuerySession::receive_binary(std::string_view packet) {
  if (!renew_rights()) return;
  const OscReply reply = [self = weak_from_this()](std::string_view answer) {
    if (const auto session = self.lock()) session->socket_.send_binary(answer);
  };
  const auto is_behind = [self = weak_from_this()] {
    const auto session = self.lock();
    return !session || session->socket_.backlog() > query_backlog_when_behind;
  };
  receive_osc(services_, packet,
              {.peer = peer_,
               .via = OscVia::websocket,
               .reply = reply,
               .is_behind = is_behind,
               .is_closed = [self = weak_from_this()] { return self.expired(); }});
}

void QuerySession::follow(const DraftedEdit& edit) {
  if (actor_ && edit.actor.id == actor_->id) listened_.note_own_edit(edit);
}

void QuerySession::send_command(std::string_view command, const std::string& path) {
  socket_.send_text(to_json(Value::object({{"COMMAND", command}, {"DATA", path}})));
}

void QuerySession::send_news(const Readings& readings, bool measure) {
  if (!renew_rights() || socket_.backlog() > query_backlog_when_behind) return;
  const Value& show = services_.editor.show();
  TreeDifferences found = compare_trees(std::exchange(show_told_, show), show);
  if (std::exchange(rights_changed_, false) || found.reshaped.size() > most_reshaped_paths) {
    found.reshaped = {"/"};
  }
  for (const std::string& path : found.removed) send_command("PATH_REMOVED", path);
  for (const std::string& path : found.added) send_command("PATH_ADDED", path);
  for (const std::string& path : found.reshaped) send_command("PATH_CHANGED", path);
  listened_.suspect(found.removed);
  listened_.suspect(found.values);
  if (measure) listened_.measure(readings);
  for (const std::string& packet : listened_.take_news(show)) socket_.send_binary(packet);
}

}  // namespace rotunda
