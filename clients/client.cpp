#include "clients/client.h"

#include "net/web_client.h"
#include "protocol/json.h"
#include "protocol/json_rpc.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::chrono::seconds quiet_before_ping{10};
constexpr int quiet_spells_before_giving_up = 6;

Refusal refusal_from_error(const Value& error) {
  const auto code = static_cast<RpcCode>(error["code"].integer());
  const bool forbidden = code == RpcCode::forbidden || code == RpcCode::not_logged_in;
  return {error["data"]["address"].text(), error["data"]["cause"].text(),
          forbidden ? Refusal::Kind::forbidden : Refusal::Kind::invalid};
}

}  // namespace

Client::Client(const std::string& server, const std::string& token) {
  const bool has_port = server.find(':') != std::string::npos && !server.ends_with(']');
  try {
    socket_ = std::make_unique<WebClient>("ws://" + server + (has_port ? "" : ":4000") + "/ws");
  } catch (const std::runtime_error& error) {
    throw std::runtime_error("cannot reach a server at " + printable(server) + ": " + error.what());
  }
  call("login", token.empty() ? Value::object() : Value::object({{"token", token}}));
}

Client::~Client() = default;

Value Client::get(const std::string& address) {
  return call("get", Value::object({{"address", address}}));
}

void Client::set(const std::string& address, const Value& value) {
  call("set", Value::object({{"address", address}, {"value", value}}));
}

void Client::remove(const std::string& address) {
  call("delete", Value::object({{"address", address}}));
}

Value Client::subscribe(const std::string& address) {
  return call("subscribe", Value::object({{"address", address}}));
}

Value Client::next_changes() {
  while (changes_.empty()) {
    if (receive().is_null()) call("ping");
  }
  Value changes = std::move(changes_.front());
  changes_.pop_front();
  return changes;
}

Value Client::call(const std::string& method, const Value& params) {
  const Value id = ++last_id_;
  socket_->send_text(encode_rpc_request({.id = id, .method = method, .params = params}));
  for (int quiet_spells = 0; quiet_spells < quiet_spells_before_giving_up;) {
    const Value message = receive();
    if (message.is_null()) ++quiet_spells;
    // An error has no id when the server could not read the request.
    if (const Value* error = message.find("error")) throw refusal_from_error(*error);
    if (message["id"] == id) return message["result"];
  }
  throw std::runtime_error("the server does not answer");
}

// The next message, or null after a quiet spell. A notification is also kept for `next_changes`.
Value Client::receive() {
  const std::optional<std::string> text = socket_->receive(quiet_before_ping);
  if (!text) return {};
  Value message = parse_json(*text);
  if (message["method"].text() == "changed") changes_.push_back(message["params"]);
  return message;
}

}  // namespace rotunda
