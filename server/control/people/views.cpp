#include "control/people/views.h"

#include <algorithm>
#include <cmath>

#include "control/people/grant_terms.h"
#include "control/rpc_methods.h"

namespace rotunda {
namespace {

constexpr long seconds_counted_as_connected = 10;

long seconds_since_heard(const HeardSender& sender) {
  const auto silence = std::chrono::steady_clock::now() - sender.last;
  return std::chrono::duration_cast<std::chrono::seconds>(silence).count();
}

Value connected_view(const Services& services) {
  Value all = Value::list();
  const auto add = [&all](const Actor& actor, const std::string& id, const char* kind,
                          const Peer& peer) {
    all.edit_items().push_back(Value::object({{"id", id},
                                              {"kind", kind},
                                              {"name", actor.name},
                                              {"role", name_of_role(actor.role)},
                                              {"ip", peer.ip},
                                              {"grant", actor.grant}}));
  };
  for (const auto& client : open_clients(services.visitors)) {
    if (client->actor) add(*client->actor, client->id, "web", client->peer);
  }
  for (const auto& [ip, sender] : services.visitors.senders) {
    if (seconds_since_heard(sender) >= seconds_counted_as_connected) continue;
    if (const auto actor = osc_actor(services.access, sender.peer)) {
      add(*actor, actor->party, "osc", sender.peer);
    }
  }
  return all;
}

Value grant_view_among(const Grant& grant, const Value& connected) {
  Value sources = Value::list();
  for (const GrantedSource& source : grant.sources)
    sources.edit_items().emplace_back(source.number);
  Value withdrawn = Value::list();
  for (const GrantedSource& source : grant.withdrawn) {
    withdrawn.edit_items().push_back(
        Value::object({{"source", source.number}, {"name", source.name}}));
  }
  const auto uses_it = [&grant](const Value& each) { return each["grant"].text() == grant.id; };
  return Value::object({{"id", grant.id},
                        {"kind", grant.ip.empty() ? "invitation" : "osc"},
                        {"name", grant.name},
                        {"role", name_of_role(grant.role)},
                        {"sources", grant.all_sources ? Value("all") : sources},
                        {"cap", cap_to_value(grant.cap)},
                        {"ip", grant.ip},
                        {"connected", std::ranges::any_of(connected.items(), uses_it)},
                        {"withdrawn", withdrawn}});
}

}  // namespace

Value actor_view(const Actor& actor) {
  const auto& [granted, loudest] = actor.allowance;
  Value sources = Value::list();
  if (actor.role != Role::viewer && granted.all()) sources = "all";
  for (int number = 1; actor.role == Role::performer && sources.is_list() && number <= most_sources;
       ++number) {
    if (granted[number]) sources.edit_items().emplace_back(number);
  }
  std::optional<double> cap;
  if (!std::isinf(loudest)) cap = loudest;
  return Value::object({{"id", actor.id},
                        {"name", actor.name},
                        {"role", name_of_role(actor.role)},
                        {"sources", sources},
                        {"cap", cap_to_value(cap)}});
}

Value grant_view(const Services& services, const Grant& grant) {
  return grant_view_among(grant, connected_view(services));
}

Value people_view(const Services& services) {
  const Value connected = connected_view(services);
  Value grants = Value::list();
  for (const Grant& grant : services.access.grants) {
    grants.edit_items().push_back(grant_view_among(grant, connected));
  }
  Value asking = Value::list();
  for (const auto& [ip, sender] : services.visitors.asking) {
    asking.edit_items().push_back(Value::object({{"ip", ip},
                                                 {"packets", sender.packets},
                                                 {"address", sender.address},
                                                 {"ago", seconds_since_heard(sender)}}));
  }
  return Value::object({{"grants", grants},
                        {"asking", asking},
                        {"connected", connected},
                        {"open", services.access.open}});
}

}  // namespace rotunda
