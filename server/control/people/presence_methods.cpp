// Who is here, and what they hold.

#include "control/people/grant_terms.h"
#include "control/people/people.h"
#include "control/people/views.h"

namespace rotunda {
namespace {

// Sends what `look` gives whenever that differs from what the client was last told.
RpcFeed feed_of_changes(Role least_role, std::function<Value()> look, Value told = {}) {
  return {least_role, [look = std::move(look), told = std::move(told)]() mutable {
            Value now = look();
            return now == told ? Value() : told = std::move(now);
          }};
}

std::optional<bool> optional_flag(const Value& params, const std::string& key) {
  const Value& flag = params[key];
  if (flag.is_null()) return std::nullopt;
  if (flag.is_boolean() || flag.is_number()) return flag.boolean();
  throw Refusal("", '"' + key + "\" must be a boolean, not " + describe_type(flag));
}

void method_people(const MethodCall& call) {
  const auto look = [&services = call.services] { return people_view(services); };
  const std::optional<bool> watch = optional_flag(call.params, "watch");
  const Value now = look();
  if (watch) call.client.feeds.erase("people");
  if (watch == true)
    call.client.feeds.emplace("people", feed_of_changes(Role::engineer, look, now));
  call.reply(now);
}

void method_identify(const Holds& holds, const MethodCall& call) {
  RpcClient& client = call.client;
  if (const Value& given = call.params["name"]; !given.is_null()) {
    const std::string name = read_person_name(given);
    if (client.actor->grant.empty()) client.actor->name = name;
  }
  client.feeds.insert_or_assign(
      "you", feed_of_changes(Role::viewer, [&client] { return actor_view(*client.actor); }));
  client.feeds.insert_or_assign("holds",
                                feed_of_changes(Role::viewer, [&holds] { return holds.view(); }));
  call.reply(actor_view(*client.actor));
}

void method_hold(Holds& holds, const MethodCall& call) {
  holds.hold(read_source_number(call.params["source"], call.services.editor.show()), call.client,
             optional_flag(call.params, "pause"), reply_when_done(call));
}

void method_release(Holds& holds, const MethodCall& call) {
  const Value& given = call.params["source"];
  // By number, it may have been deleted meanwhile.
  const int source =
      given.is_number() ? given.integer() : read_source_number(given, call.services.editor.show());
  holds.release(source, call.client, reply_when_done(call));
}

}  // namespace

std::vector<RpcMethod> presence_methods(Holds& holds) {
  return {{"people", method_people, Role::engineer},
          {"identify", std::bind_front(method_identify, std::ref(holds)), Role::viewer},
          {"hold", std::bind_front(method_hold, std::ref(holds)), Role::performer},
          {"release", std::bind_front(method_release, std::ref(holds)), Role::viewer}};
}

}  // namespace rotunda
