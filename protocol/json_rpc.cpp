#include "protocol/json_rpc.h"

#include "protocol/json.h"

namespace rotunda {
namespace {

RpcRequest faulty_request(const Value& id, std::string cause,
                          RpcCode code = RpcCode::not_a_request) {
  return {.id = id, .fault = RpcError{.code = code, .cause = std::move(cause)}};
}

RpcRequest read_rpc_request(const Value& request) {
  if (!request.is_object()) {
    return faulty_request({}, "a request is an object, not " + describe_type(request));
  }
  const Value& id = request["id"];
  if (!id.is_null() && !id.is_number() && !id.is_text()) {
    return faulty_request({}, R"("id" must be a number or text)");
  }
  if (request["jsonrpc"].text() != "2.0") return faulty_request(id, R"("jsonrpc" must be "2.0")");
  if (!request["method"].is_text()) return faulty_request(id, R"("method" must be text)");
  return {.id = request.find("id") ? std::optional(id) : std::nullopt,
          .method = request["method"].text(),
          .params = request["params"]};
}

}  // namespace

RpcMessage decode_rpc(std::string_view text) {
  Value parsed;
  try {
    parsed = parse_json(text);
  } catch (const Refusal& refusal) {
    return {false, {faulty_request({}, refusal.what(), RpcCode::not_json)}};
  }
  if (!parsed.is_list()) return {false, {read_rpc_request(parsed)}};
  if (parsed.items().empty() || parsed.items().size() > most_batch_requests) {
    const std::string most = std::to_string(most_batch_requests);
    return {false, {faulty_request({}, "a batch holds from 1 to " + most + " requests")}};
  }
  RpcMessage message{true, {}};
  for (const Value& request : parsed.items()) message.requests.push_back(read_rpc_request(request));
  return message;
}

RpcError to_rpc_error(const Refusal& refusal) {
  const bool forbidden = refusal.kind() == Refusal::Kind::forbidden;
  return {forbidden ? RpcCode::forbidden : RpcCode::refused, refusal.place(), refusal.cause()};
}

Value rpc_error_object(const RpcError& error) {
  return Value::object(
      {{"code", static_cast<int>(error.code)},
       {"message", Refusal(error.address, error.cause).what()},
       {"data", Value::object({{"address", error.address}, {"cause", error.cause}})}});
}

std::string encode_rpc_request(const RpcRequest& request) {
  Value message = Value::object({{"jsonrpc", "2.0"}});
  if (request.id) message.edit("id") = *request.id;
  message.edit("method") = request.method;
  if (!request.params.is_null()) message.edit("params") = request.params;
  return to_json(message);
}

std::string encode_rpc_result(const Value& id, const Value& result) {
  return to_json(Value::object({{"jsonrpc", "2.0"}, {"id", id}, {"result", result}}));
}

std::string encode_rpc_error(const Value& id, const RpcError& error) {
  return to_json(
      Value::object({{"jsonrpc", "2.0"}, {"id", id}, {"error", rpc_error_object(error)}}));
}

}  // namespace rotunda
