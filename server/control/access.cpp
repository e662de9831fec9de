#include "control/access.h"

#include <algorithm>

#include "protocol/text.h"

namespace rotunda {
namespace {

// Takes as long whichever characters match. The secret's length is no secret.
bool equals_secret(std::string_view given, std::string_view secret) {
  if (given.size() != secret.size()) return false;
  volatile unsigned difference = 0;
  for (std::size_t index = 0; index < secret.size(); ++index) {
    difference = difference | static_cast<unsigned char>(given[index] ^ secret[index]);
  }
  return difference == 0;
}

bool is_own_host(const Access& access, std::string_view host) {
  const std::size_t colon = host.rfind(':');
  const bool has_port = colon != std::string_view::npos &&
                        host.find_first_not_of("0123456789", colon + 1) == std::string_view::npos;
  std::string name = lower_case(has_port ? host.substr(0, colon) : host);
  if (name.starts_with('[') && name.ends_with(']')) {
    return is_ip_address(name.substr(1, name.size() - 2));
  }
  if (name.ends_with('.')) name.pop_back();
  const auto is_name = [&name](const std::string& own) { return lower_case(own) == name; };
  return name == "localhost" || is_ip_address(name) ||
         std::ranges::any_of(access.host_names, is_name);
}

void take_rights(Actor& actor, const Grant& grant) {
  actor.role = grant.role;
  actor.allowance = allowance_of(grant);
  actor.name = grant.name;
  actor.grant = grant.id;
}

}  // namespace

std::optional<Actor> web_actor(const Access& access, const Peer& peer, std::string_view token) {
  const auto invitation = std::ranges::find_if(access.grants, [token](const Grant& grant) {
    return !grant.token.empty() && equals_secret(token, grant.token);
  });
  Actor actor(Role::engineer);
  actor.name = "Engineer";
  if (invitation != access.grants.end()) {
    take_rights(actor, *invitation);
  } else if (token.empty() ? !(access.trust_local && peer.local)
                           : !equals_secret(token, access.token)) {
    return std::nullopt;
  }
  actor.id = actor.party = "web " + peer.ip + " " + actor.grant;
  actor.revision = access.revision;
  return actor;
}

std::optional<Actor> osc_actor(const Access& access, const Peer& sender) {
  const auto admission = std::ranges::find(access.grants, sender.ip, &Grant::ip);
  const bool trusted = access.trust_local && sender.local;
  Actor actor(trusted ? Role::engineer : Role::performer);
  actor.name = sender.ip;
  if (admission != access.grants.end() && !sender.ip.empty()) {
    take_rights(actor, *admission);
  } else if (!trusted && !access.open) {
    return std::nullopt;
  }
  actor.id = "osc " + join_host_and_port(sender.ip, sender.port);
  actor.party = "osc " + sender.ip;
  actor.osc_ip = sender.ip;
  actor.revision = access.revision;
  return actor;
}

bool renew_actor(const Access& access, Actor& actor) {
  if (actor.revision == access.revision) return true;
  const auto grant = std::ranges::find_if(access.grants, [&actor](const Grant& each) {
    return each.id == actor.grant || (!each.ip.empty() && each.ip == actor.osc_ip);
  });
  if (grant != access.grants.end()) {
    take_rights(actor, *grant);
  } else if (!actor.grant.empty()) {
    return false;
  }
  actor.revision = access.revision;
  return true;
}

std::optional<std::string> foreign_site(const Access& access, std::string_view host,
                                        std::string_view origin) {
  if (!is_own_host(access, host)) {
    return "the Host " + quote(host) + " is not a name of this machine; use its IP address";
  }
  const std::string from = lower_case(origin);
  const std::string own = lower_case(host);
  if (from.empty() || from == "http://" + own || from == "https://" + own) return std::nullopt;
  return "the Origin " + quote(origin) + " is not this server's own page";
}

std::string_view name_of_role(Role role) {
  switch (role) {
    case Role::engineer:
      return "engineer";
    case Role::performer:
      return "performer";
    case Role::viewer:
      break;
  }
  return "viewer";
}

}  // namespace rotunda
