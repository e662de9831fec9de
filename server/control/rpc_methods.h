#pragma once

#include <functional>
#include <optional>
#include <variant>

#include "control/services.h"
#include "control/subscriptions.h"
#include "protocol/json_rpc.h"

namespace rotunda {

// What the server knows of one WebSocket client.
struct RpcClient {
  Peer peer = {};
  std::optional<Role> role = {};
  Subscriptions subscriptions = {};
  bool wants_meters = false;
  bool wants_wires = false;
  std::vector<std::string> spectra = {};  // addresses
  int focus_source = 0;
  bool listens = false;
  Upload upload = {};
};

using RpcAnswer = std::variant<Value, RpcError>;
using RpcReply = std::function<void(const RpcAnswer&)>;

// Carries out one request, and calls `reply` once: at once, or when the disk has answered.
void call_method(Services& services, RpcClient& client, const RpcRequest& request,
                 const RpcReply& reply);

}  // namespace rotunda
