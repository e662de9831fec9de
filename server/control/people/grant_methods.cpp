// The engineer's methods for letting people in.

#include <fmt/format.h>

#include <algorithm>

#include "control/people/grant_terms.h"
#include "control/people/people.h"
#include "control/people/views.h"
#include "protocol/json.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::size_t most_grants = 256;

// A misspelt "sources" must not grant them all.
void expect_grant_params(const Value& params, std::vector<std::string_view> keys) {
  keys.insert(keys.end(), {"name", "role", "sources", "cap"});
  for (const auto& [key, value] : params.members()) {
    if (std::ranges::find(keys, key) != keys.end()) continue;
    throw Refusal("", fmt::format("{} is not a param here; the nearest is \"{}\"", quote(key),
                                  nearest_word(key, keys)));
  }
}

Grant& find_grant(const MethodCall& call) {
  const std::string& wanted = call.params["id"].text();
  if (wanted.empty()) throw Refusal("", R"("id" must be a grant's id, address or name)");
  std::vector<Grant>& grants = call.services.access.grants;
  for (const auto member : {&Grant::id, &Grant::ip, &Grant::name}) {
    const auto count = std::ranges::count(grants, wanted, member);
    if (count > 1) throw Refusal("", "several are called " + quote(wanted) + "; give the id");
    if (count == 1) return *std::ranges::find(grants, wanted, member);
  }
  throw Refusal("", "nobody has the id, address or name " + quote(wanted), Refusal::Kind::unknown);
}

Grant start_grant(const Access& access) {
  if (access.grants.size() >= most_grants) {
    throw Refusal("", fmt::format("there can be at most {} grants; revoke one", most_grants));
  }
  return {.id = "g" + random_token().substr(0, 11)};
}

// Stores a new or amended grant, and answers with it and `more` once it is on the disk.
void settle_grant(People& people, const MethodCall& call, const Grant& grant, const char* verb,
                  const Value& more = {}) {
  std::vector<Grant>& grants = call.services.access.grants;
  const auto earlier = std::ranges::find(grants, grant.id, &Grant::id);
  (earlier == grants.end() ? grants.emplace_back() : *earlier) = grant;
  Value view = grant_view(call.services, grant);
  log_info(fmt::format("{} {}{}: {}, sources {}, cap {}", verb, quote(grant.name),
                       grant.ip.empty() ? "" : " at " + grant.ip, name_of_role(grant.role),
                       to_json(view["sources"]),
                       grant.cap ? fmt::format("{} dB", *grant.cap) : "none"));
  for (const auto& [key, value] : more.members()) view.edit(key) = value;
  people.put_in_force([reply = call.reply, view] { reply(view); });
}

Value link_for(const People& people, const MethodCall& call, const Grant& grant) {
  if (grant.token.empty()) throw Refusal("", quote(grant.name) + " is an OSC sender, with no link");
  return invitation_link(grant.token,
                         link_hosts(people.site(), machine_addresses(), call.client.peer.ip),
                         call.params["host"], people.site().port);
}

void method_invite(People& people, const MethodCall& call) {
  expect_grant_params(call.params, {"host"});
  Grant grant = start_grant(call.services.access);
  grant.token = random_token();
  grant.name = read_person_name(call.params["name"]);
  read_terms(call.params, call.services.editor.show(), grant);
  settle_grant(people, call, grant, "Invited", link_for(people, call, grant));
}

void method_invitation(const People& people, const MethodCall& call) {
  const Grant& grant = find_grant(call);
  const Value link = link_for(people, call, grant);
  Value view = grant_view(call.services, grant);
  for (const auto& [key, value] : link.members()) view.edit(key) = value;
  call.reply(view);
}

void method_admit(People& people, const MethodCall& call) {
  expect_grant_params(call.params, {"ip"});
  const Access& access = call.services.access;
  const std::string ip = read_ip_address(call.params["ip"]);
  const auto earlier = std::ranges::find(access.grants, ip, &Grant::ip);
  Grant grant = earlier == access.grants.end() ? start_grant(access) : *earlier;
  if (grant.ip.empty()) {
    grant.ip = grant.name = ip;
    grant.all_sources = true;
  }
  read_terms(call.params, call.services.editor.show(), grant);
  stop_asking(call.services.visitors, ip, false);
  settle_grant(people, call, grant, "Admitted");
}

void method_amend(People& people, const MethodCall& call) {
  expect_grant_params(call.params, {"id"});
  Grant grant = find_grant(call);
  read_terms(call.params, call.services.editor.show(), grant);
  settle_grant(people, call, grant, "Amended");
}

void method_revoke(People& people, const MethodCall& call) {
  const Grant grant = find_grant(call);
  std::erase(call.services.access.grants, grant);
  log_info("Revoked " + quote(grant.name));
  people.put_in_force([reply = call.reply] { reply(Value(true)); });
}

void method_dismiss(const MethodCall& call) {
  stop_asking(call.services.visitors, read_ip_address(call.params["ip"]), true);
  call.reply(Value(true));
}

}  // namespace

std::vector<RpcMethod> grant_methods(People& people) {
  const auto with_people = [&people](auto method) {
    return std::bind_front(method, std::ref(people));
  };
  return {{"invite", with_people(method_invite), Role::engineer},
          {"invitation", with_people(method_invitation), Role::engineer},
          {"admit", with_people(method_admit), Role::engineer},
          {"amend", with_people(method_amend), Role::engineer},
          {"revoke", with_people(method_revoke), Role::engineer},
          {"dismiss", method_dismiss, Role::engineer}};
}

}  // namespace rotunda
