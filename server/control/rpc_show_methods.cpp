// Reading, following and editing the show.

#include <memory>

#include "control/reading.h"
#include "control/rpc_methods.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

const std::string& address_param(const Value& params) {
  const Value& address = params["address"];
  if (address.is_text()) return address.text();
  throw Refusal("", R"("address" must be text, not )" + describe_type(address));
}

void submit_edit(const MethodCall& call, const std::vector<Change>& changes) {
  call.services.editor.edit(changes, *call.client.actor, reply_when_done(call),
                            read_edit_note(call.params));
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

// The number is chosen as the edit is made, so two clients that add at once never share one.
void method_add_source(const MethodCall& call) {
  const auto number = std::make_shared<int>();
  const Value source = call.params["value"].is_null() ? Value::object() : call.params["value"];
  call.services.editor.rewrite(
      [number, source](const Value& show, const EditRules& rules) {
        *number = 1;
        while (show["source"].find(std::to_string(*number))) ++*number;
        if (*number > most_sources) throw Refusal("/source", "the show has no room for another");
        const std::vector<Change> changes{{"/source/" + std::to_string(*number), source}};
        return apply_edit(show, changes, rules);
      },
      *call.client.actor,
      [number, reply = call.reply](const Outcome& fault) {
        fault ? reply(to_rpc_error(*fault)) : reply(Value(*number));
      },
      read_edit_note(call.params));
}

void method_subscribe(const MethodCall& call) {
  const Value& echo = call.params["echo"];
  if (!echo.is_null() && !echo.is_boolean()) {
    throw Refusal("", R"("echo" must be a boolean, not )" + describe_type(echo));
  }
  call.reply(call.client.subscriptions.add(call.services.editor.show(), address_param(call.params),
                                           call.services.readings, echo != Value(false)));
}

void method_unsubscribe(const MethodCall& call) {
  call.client.subscriptions.remove(address_param(call.params));
  call.reply(Value(true));
}

void method_schema(const MethodCall& call) { call.reply(export_schema(show_schema())); }

}  // namespace

EditNote read_edit_note(const Value& params) {
  const auto words = [&params](const std::string& key, std::size_t most_bytes) {
    const Value& given = params[key];
    if (given.is_text() || given.is_null()) return printable(given.text(), most_bytes);
    throw Refusal("", quote(key) + " must be text, not " + describe_type(given));
  };
  return {.label = words("label", 240), .gesture = words("gesture", 64)};
}

std::vector<RpcMethod> rpc_show_methods() {
  return {
      {"get", method_get, Role::viewer},
      {"subscribe", method_subscribe, Role::viewer},
      {"unsubscribe", method_unsubscribe, Role::viewer},
      {"schema", method_schema, Role::viewer},
      {"set", method_set, Role::performer},
      {"delete", method_delete, Role::performer},
      {"edit", method_edit, Role::performer},
      {"add_source", method_add_source, Role::engineer},
  };
}

}  // namespace rotunda
