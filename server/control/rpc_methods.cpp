#include "control/rpc_methods.h"

#include <algorithm>
#include <array>

#include "control/reading.h"
#include "protocol/limits.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// A method either throws a Refusal or replies.
struct MethodCall {
  Services& services;
  RpcClient& client;
  const Value& params;
  const RpcReply& reply;
};

const std::string& address_param(const Value& params) {
  const Value& address = params["address"];
  if (address.is_text()) return address.text();
  throw Refusal("", R"("address" must be text, not )" + describe_type(address));
}

void submit_edit(const MethodCall& call, const std::vector<Change>& changes) {
  call.services.editor.edit(changes, *call.client.role, [reply = call.reply](const Outcome& fault) {
    fault ? reply(to_rpc_error(*fault)) : reply(Value(true));
  });
}

void method_login(const MethodCall& call) {
  const Value& token = call.params["token"];
  if (!token.is_null() && !token.is_text()) throw Refusal("", R"("token" must be text)");
  const auto role = web_role(call.services.access, call.client.peer, token.text());
  if (!role) {
    const std::string cause = token.text().empty() ? "a token is needed" : "the token is wrong";
    call.services.stranger_log.warn("Login from " + call.client.peer.ip + " refused: " + cause);
    return call.reply(RpcError{RpcCode::not_logged_in, "", cause});
  }
  call.client.role = role;
  call.reply(Value::object({{"role", name_of_role(*role)}}));
}

void method_get(const MethodCall& call) {
  const Services& services = call.services;
  call.reply(read_pattern(services.editor.show(), address_param(call.params), services.readings));
}

void method_set(const MethodCall& call) {
  submit_edit(call, {{address_param(call.params), call.params["value"]}});
}

void method_delete(const MethodCall& call) {
  submit_edit(call, {{"/delete", address_param(call.params)}});
}

void method_edit(const MethodCall& call) {
  const Value& listed = call.params["changes"];
  if (!listed.is_list()) {
    throw Refusal("", R"("changes" must be a list, not )" + describe_type(listed));
  }
  std::vector<Change> changes;
  for (const Value& item : listed.items()) changes.push_back({address_param(item), item["value"]});
  submit_edit(call, changes);
}

void method_subscribe(const MethodCall& call) {
  call.reply(call.client.subscriptions.add(call.services.editor.show(), address_param(call.params),
                                           call.services.readings));
}

void method_unsubscribe(const MethodCall& call) {
  call.client.subscriptions.remove(address_param(call.params));
  call.reply(Value(true));
}

void method_schema(const MethodCall& call) { call.reply(export_schema(show_schema())); }

void method_files(const MethodCall& call) {
  const Value& given = call.params["kind"];
  if (!given.is_null() && given != Value("audio") && given != Value("sofa") &&
      given != Value("layout")) {
    throw Refusal("", R"("kind" must be "audio", "sofa" or "layout")");
  }
  const FileKind kind = given == Value("sofa")     ? FileKind::sofa
                        : given == Value("layout") ? FileKind::layout
                                                   : FileKind::audio;
  call.services.files.find(kind, [reply = call.reply](const Value& files, const Outcome& fault) {
    fault ? reply(to_rpc_error(*fault)) : reply(files);
  });
}

void method_ports(const MethodCall& call) { call.reply(call.services.ports()); }

Upload::Done upload_reply(const MethodCall& call) {
  return [reply = call.reply](const Value& result, const Outcome& fault) {
    fault ? reply(to_rpc_error(*fault)) : reply(result);
  };
}

void method_upload_begin(const MethodCall& call) {
  call.client.upload.begin(call.services.uploads, call.params, upload_reply(call));
}

void method_upload_write(const MethodCall& call) {
  call.client.upload.write(call.params, upload_reply(call));
}

void method_upload_end(const MethodCall& call) { call.client.upload.end(upload_reply(call)); }

void method_upload_cancel(const MethodCall& call) {
  call.client.upload.cancel();
  call.reply(Value(true));
}

bool enabled_param(const Value& params) {
  const Value& enabled = params["enabled"];
  if (!enabled.is_boolean() && !enabled.is_number()) {
    throw Refusal("", R"("enabled" must be a boolean, not )" + describe_type(enabled));
  }
  return enabled.boolean();
}

void method_listen(const MethodCall& call) {
  call.client.listens = enabled_param(call.params);
  call.reply(Value(true));
}

void method_meters(const MethodCall& call) {
  const bool enabled = enabled_param(call.params);
  const Value& focus = call.params["focus"];
  if (!focus.is_null() &&
      (!focus.is_number() || focus.number() < 0 || focus.number() > most_sources)) {
    throw Refusal("", R"("focus" must be a source's number)");
  }
  constexpr std::size_t most_spectra = 10;
  const Value& asked = call.params["spectra"];
  if ((!asked.is_null() && !asked.is_list()) || asked.items().size() > most_spectra) {
    throw Refusal("", R"("spectra" must be a list of up to 10 addresses)");
  }
  std::vector<std::string> spectra;
  for (const Value& address : asked.items()) {
    const Target target = find_targets(call.services.editor.show(), address.text()).front();
    const auto parts = split(target.address, '/');
    const bool numbered = parts.size() == 2 && (parts[0] == "source" || parts[0] == "speaker");
    if (!numbered && (parts.size() != 4 || parts[0] != "source" || parts[2] != "node")) {
      throw Refusal(target.address, "only a source, a node or a speaker has a spectrum");
    }
    spectra.push_back(target.address);
  }
  call.client.spectra = std::move(spectra);
  call.client.wants_wires = call.params["wires"].boolean();
  call.client.wants_meters = enabled;
  call.client.focus_source = focus.integer();
  call.reply(Value(true));
}

void method_ping(const MethodCall& call) { call.reply(Value(true)); }

struct RpcMethod {
  std::string_view name;
  void (*run)(const MethodCall&);
  std::optional<Role> least_role;  // an edit's own rules come on top
};

constexpr std::array<RpcMethod, 17> rpc_methods{{
    {"login", method_login, std::nullopt},
    {"ping", method_ping, std::nullopt},
    {"get", method_get, Role::viewer},
    {"subscribe", method_subscribe, Role::viewer},
    {"unsubscribe", method_unsubscribe, Role::viewer},
    {"schema", method_schema, Role::viewer},
    {"meters", method_meters, Role::viewer},
    {"listen", method_listen, Role::viewer},
    {"set", method_set, Role::performer},
    {"delete", method_delete, Role::performer},
    {"edit", method_edit, Role::performer},
    {"files", method_files, Role::engineer},
    {"ports", method_ports, Role::engineer},
    {"upload_begin", method_upload_begin, Role::engineer},
    {"upload_write", method_upload_write, Role::engineer},
    {"upload_end", method_upload_end, Role::engineer},
    {"upload_cancel", method_upload_cancel, Role::engineer},
}};

}  // namespace

void call_method(Services& services, RpcClient& client, const RpcRequest& request,
                 const RpcReply& reply) {
  const auto* method = std::ranges::find(rpc_methods, request.method, &RpcMethod::name);
  if (method == rpc_methods.end()) {
    return reply(RpcError{RpcCode::no_such_method, "", "no method " + quote(request.method)});
  }
  if (client.role < method->least_role) {  // no role is less than any
    return reply(client.role ? RpcError{RpcCode::forbidden, "", "this role may not do that"}
                             : RpcError{RpcCode::not_logged_in, "", "log in with a token first"});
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
