#include "control/rpc_methods.h"

#include <algorithm>

#include "protocol/text.h"

namespace rotunda {
namespace {

void method_login(const MethodCall& call) {
  const Value& token = call.params["token"];
  if (!token.is_null() && !token.is_text()) throw Refusal("", R"("token" must be text)");
  const auto actor = web_actor(call.services.access, call.client.peer, token.text());
  if (!actor) {
    const std::string cause = token.text().empty() ? "a token is needed" : "the token is wrong";
    call.services.stranger_log.warn("Login from " + call.client.peer.ip + " refused: " + cause);
    return call.reply(RpcError{RpcCode::not_logged_in, "", cause});
  }
  set_client_actor(call.client, actor);
  call.reply(Value::object({{"role", name_of_role(actor->role)}}));
}

void method_ping(const MethodCall& call) { call.reply(Value(true)); }

const RpcMethod* find_method(const Services& services, const std::string& name) {
  static const std::vector<RpcMethod> basic = [] {
    std::vector<RpcMethod> all{{"login", method_login, std::nullopt},
                               {"ping", method_ping, std::nullopt}};
    for (const auto& more :
         {rpc_show_methods(), rpc_file_methods(), rpc_layout_methods(), rpc_stream_methods()}) {
      all.insert(all.end(), more.begin(), more.end());
    }
    return all;
  }();
  for (const auto* methods : {&basic, &services.methods}) {
    const auto found = std::ranges::find(*methods, name, &RpcMethod::name);
    if (found != methods->end()) return &*found;
  }
  return nullptr;
}

}  // namespace

WhenDone reply_when_done(const MethodCall& call) {
  return [reply = call.reply](const Outcome& fault) {
    fault ? reply(to_rpc_error(*fault)) : reply(Value(true));
  };
}

void set_client_actor(RpcClient& client, std::optional<Actor> actor) {
  if (actor) actor->id = client.id;
  std::erase_if(client.feeds, [&actor](const auto& feed) {
    return !actor || actor->role < feed.second.least_role;
  });
  if (!actor || actor->role < Role::engineer) client.upload.cancel();
  if (!actor) {
    client.subscriptions = {};
    client.wants_meters = client.listens = false;
  }
  client.actor = std::move(actor);
}

void call_method(Services& services, RpcClient& client, const RpcRequest& request,
                 const RpcReply& reply) {
  const RpcMethod* method = find_method(services, request.method);
  if (!method) {
    return reply(RpcError{RpcCode::no_such_method, "", "no method " + quote(request.method)});
  }
  if (method->least_role && !client.actor) {
    return reply(RpcError{RpcCode::not_logged_in, "", "log in with a token first"});
  }
  if (method->least_role && client.actor->role < *method->least_role) {
    const bool engineers = method->least_role == Role::engineer;
    return reply(RpcError{RpcCode::forbidden, "",
                          engineers ? "only the engineer may do that" : "a viewer may only look"});
  }
  try {
    if (!request.params.is_object() && !request.params.is_null() &&
        request.params != Value::list()) {
      throw Refusal("", R"("params" must be an object, not )" + describe_type(request.params));
    }
    method->run({services, client, request.params, reply});
  } catch (const Refusal& refusal) {
    reply(to_rpc_error(refusal));
  }
}

}  // namespace rotunda
