#include "control/rpc_session.h"

#include "protocol/limits.h"
#include "protocol/meter_frame.h"

namespace rotunda {
namespace {

constexpr std::size_t most_stranger_bytes = std::size_t{16} << 10;
constexpr std::size_t backlog_when_behind = std::size_t{32} << 10;
constexpr std::chrono::seconds time_to_log_in{10};

}  // namespace

// The replies to one message, gathered until the last is in.
struct RpcSession::Exchange {
  bool batch;
  std::size_t unanswered;
  std::string replies;
};

RpcSession::RpcSession(Services& services, WebSocket& socket, const Peer& peer)
    : services_(services), socket_(socket) {
  Visitors& visitors = services.visitors;
  client_->peer = peer;
  client_->id = "web " + std::to_string(++visitors.connections);
  client_->close = [&socket](std::string_view reason) { socket.close(reason); };
  set_client_actor(*client_, web_actor(services.access, peer, ""));
  std::erase_if(visitors.clients, [](const auto& client) { return client.expired(); });
  visitors.clients.push_back(client_);
}

void RpcSession::receive(std::string_view message) {
  if (!client_->actor && message.size() > most_stranger_bytes) {
    return socket_.close("log in with a token first");
  }
  client_->last_heard = std::chrono::steady_clock::now();
  const RpcMessage decoded = decode_rpc(message);
  const auto exchange =
      std::make_shared<Exchange>(Exchange{decoded.batch, decoded.requests.size(), {}});
  for (const RpcRequest& request : decoded.requests) {
    // The client may be gone by the time the disk answers.
    const RpcReply reply = [self = weak_from_this(), exchange,
                            id = request.id](const RpcAnswer& result) {
      if (const auto session = self.lock()) session->answer(*exchange, id, result);
    };
    if (request.fault) {
      reply(*request.fault);
    } else if (exchange->replies.size() > most_file_bytes) {
      reply(RpcError{.cause = "not done: this batch's replies are too long already"});
    } else {
      if (request.method == "subscribe") notify_of_edits();
      call_method(services_, *client_, request, reply);
    }
  }
}

void RpcSession::answer(Exchange& exchange, const std::optional<Value>& id,
                        const RpcAnswer& result) {
  const auto* error = std::get_if<RpcError>(&result);
  if (id) {
    if (!exchange.replies.empty()) exchange.replies += ',';
    exchange.replies +=
        error ? encode_rpc_error(*id, *error) : encode_rpc_result(*id, std::get<Value>(result));
  } else if (error && client_->actor) {
    // A notification gets no reply, so only the log can say why it did nothing.
    services_.refusal_log.warn("A notification from " + client_->peer.ip +
                               " was refused: " + Refusal(error->address, error->cause).what());
  }
  if (--exchange.unanswered > 0 || exchange.replies.empty()) return;
  notify_of_edits();
  socket_.send_text(exchange.batch ? "[" + exchange.replies + "]" : exchange.replies);
}

void RpcSession::notify(const Value& changes) {
  if (changes.members().empty()) return;
  socket_.send_text(encode_rpc_request({.method = "changed", .params = changes}));
}

void RpcSession::notify_of_edits() {
  notify(client_->subscriptions.take_edits(services_.editor.show()));
}

bool RpcSession::is_behind() const { return socket_.backlog() > backlog_when_behind; }

void RpcSession::send_edits() {
  if (!is_behind()) notify_of_edits();
}

void RpcSession::send_measurements(const Readings& readings) {
  if (is_behind()) return;
  notify_of_edits();  // a new source comes before its readings
  notify(client_->subscriptions.take_measurements(services_.editor.show(), readings));
  send_feeds();
}

void RpcSession::send_feeds() {
  for (const auto& [method, feed] : client_->feeds) {
    const Value params = feed.next();
    if (params.is_null()) continue;
    socket_.send_text(encode_rpc_request({.method = method, .params = params}));
  }
}

void RpcSession::send_meters(const std::function<const std::string&(int)>& frame_for) {
  if (!client_->wants_meters || is_behind()) return;
  std::string frame = frame_for(client_->focus_source);
  if (client_->wants_wires) {
    for (const WireLevels& levels : services_.wire_levels()) append_wire_levels(frame, levels);
  }
  for (const std::string& address : client_->spectra) {
    const std::vector<float> bands = services_.spectrum(address);
    if (!bands.empty()) append_spectrum(frame, address, bands);
  }
  socket_.send_binary(frame);
}

void RpcSession::send_audio(std::string_view frame) {
  if (client_->listens && !is_behind()) socket_.send_binary(frame);
}

void RpcSession::close_if_unknown(std::chrono::steady_clock::time_point now) {
  if (!client_->actor && now - opened_ > time_to_log_in) socket_.close("no login");
}

}  // namespace rotunda
