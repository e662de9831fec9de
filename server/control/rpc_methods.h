#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <optional>
#include <variant>

#include "control/services.h"
#include "control/subscriptions.h"
#include "protocol/json_rpc.h"

namespace rotunda {

// A notification that a client has asked for. It ends with the connection, or with the role.
struct RpcFeed {
  Role least_role;
  // The params to send, or null for nothing new. Called 10 times a second while the client keeps
  // up.
  std::function<Value()> next;
};

// What the server knows of one WebSocket client.
struct RpcClient {
  Peer peer = {};
  std::string id = {};
  std::optional<Actor> actor = {};  // absent for a stranger
  std::function<void(std::string_view reason)> close = {};
  std::chrono::steady_clock::time_point last_heard = {};
  Subscriptions subscriptions = {};
  std::map<std::string, RpcFeed> feeds = {};  // by the notification's method
  bool wants_meters = false;
  bool wants_wires = false;
  std::vector<std::string> spectra = {};  // addresses
  int focus_source = 0;
  bool listens = false;
  Upload upload = {};
};

using RpcAnswer = std::variant<Value, RpcError>;
using RpcReply = std::function<void(const RpcAnswer&)>;

// What a method in `Services::methods` is given. To reply later, copy `reply`.
struct MethodCall {
  Services& services;
  RpcClient& client;  // it has an actor, if the method has a least role
  const Value& params;
  const RpcReply& reply;
};

// Replies with `true`, or with the refusal.
WhenDone reply_when_done(const MethodCall& call);

// From `label` and `gesture`, which may be absent. Throws a Refusal.
EditNote read_edit_note(const Value& params);

// Gives the client these rights, or none, and stops whatever it is being sent beyond them.
void set_client_actor(RpcClient& client, std::optional<Actor> actor);

// Carries out one request, and calls `reply` once: at once, or when the disk has answered.
void call_method(Services& services, RpcClient& client, const RpcRequest& request,
                 const RpcReply& reply);

// The basic methods, a file for each.
std::vector<RpcMethod> rpc_show_methods();
std::vector<RpcMethod> rpc_file_methods();
std::vector<RpcMethod> rpc_layout_methods();
std::vector<RpcMethod> rpc_stream_methods();

}  // namespace rotunda
