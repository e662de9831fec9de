#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/refusal.h"
#include "protocol/value.h"

namespace rotunda {

inline constexpr std::size_t most_batch_requests = 1024;

enum class RpcCode {
  not_json = -32700,
  not_a_request = -32600,
  no_such_method = -32601,
  refused = -32602,
  not_logged_in = -32001,
  forbidden = -32003,
};

struct RpcError {
  RpcCode code = RpcCode::refused;
  std::string address = {};  // empty where the fault has none
  std::string cause = {};
};

struct RpcRequest {
  std::optional<Value> id = {};  // absent from a notification, which is never answered
  std::string method = {};
  Value params = {};
  std::optional<RpcError> fault = {};  // set when this is not a request, to be sent as its answer
};

struct RpcMessage {
  bool batch = false;
  std::vector<RpcRequest> requests;  // at least one
};

// Reads JSON-RPC 2.0. Whatever is wrong with the text comes back as a request's `fault`.
RpcMessage decode_rpc(std::string_view text);

RpcError to_rpc_error(const Refusal& refusal);
// {"code", "message", "data": {"address", "cause"}}
Value rpc_error_object(const RpcError& error);

std::string encode_rpc_request(const RpcRequest& request);
std::string encode_rpc_result(const Value& id, const Value& result);
std::string encode_rpc_error(const Value& id, const RpcError& error);

}  // namespace rotunda
