#include "control/people/grant_file.h"

#include "control/access.h"
#include "control/people/grant_terms.h"
#include "protocol/json.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

constexpr int grant_file_version = 1;
constexpr std::size_t shortest_stored_token = 32;

Value stored_sources(const std::vector<GrantedSource>& sources) {
  Value list = Value::list();
  for (const auto& [number, name, identity] : sources) {
    list.edit_items().push_back(
        Value::object({{"source", number}, {"name", name}, {"identity", identity}}));
  }
  return list;
}

std::vector<GrantedSource> sources_from_stored(const Value& list) {
  if (!list.is_list()) throw Refusal("", "its sources are not a list");
  std::vector<GrantedSource> sources;
  for (const Value& item : list.items()) {
    const double number = item["source"].number();
    if (number < 1 || number > most_sources) throw Refusal("", "a source has no valid number");
    sources.push_back({item["source"].integer(), item["name"].text(), item["identity"].text()});
  }
  return sources;
}

Grant grant_from_stored(const Value& stored) {
  Grant grant{.id = stored["id"].text(),
              .token = stored["token"].text(),
              .ip = stored["ip"].text().empty() ? "" : read_ip_address(stored["ip"]),
              .name = read_person_name(stored["name"]),
              .role = read_role(stored["role"]),
              .all_sources = stored["all_sources"].boolean(),
              .sources = sources_from_stored(stored["sources"]),
              .withdrawn = sources_from_stored(stored["withdrawn"])};
  if (!stored.find("cap")) throw Refusal("", "it has no cap");
  read_terms(Value::object({{"cap", stored["cap"]}}), {}, grant);
  const bool has_one_key =
      grant.ip.empty() ? grant.token.size() >= shortest_stored_token : grant.token.empty();
  if (grant.id.empty() || !has_one_key) {
    throw Refusal("", "it needs an id, and either a token or an address");
  }
  return grant;
}

}  // namespace

std::string grants_to_text(const std::vector<Grant>& grants) {
  Value list = Value::list();
  for (const Grant& grant : grants) {
    list.edit_items().push_back(Value::object({{"id", grant.id},
                                               {"token", grant.token},
                                               {"ip", grant.ip},
                                               {"name", grant.name},
                                               {"role", name_of_role(grant.role)},
                                               {"all_sources", grant.all_sources},
                                               {"sources", stored_sources(grant.sources)},
                                               {"withdrawn", stored_sources(grant.withdrawn)},
                                               {"cap", cap_to_value(grant.cap)}}));
  }
  return to_indented_json(
      Value::object({{"rotunda_people", grant_file_version}, {"grants", std::move(list)}}));
}

std::vector<Grant> grants_from_text(std::string_view text) {
  Value file;
  try {
    file = parse_json(text);
  } catch (const Refusal&) {
    throw Refusal("", "it is not JSON");
  }
  if (file["rotunda_people"].number() > grant_file_version) {
    throw Refusal("", "it is from a newer release");
  }
  if (file["rotunda_people"] != Value(grant_file_version) || !file["grants"].is_list()) {
    throw Refusal("", "it is not a list of grants");
  }
  std::vector<Grant> grants;
  for (const Value& stored : file["grants"].items()) {
    try {
      grants.push_back(grant_from_stored(stored));
    } catch (const Refusal& refusal) {
      throw refusal.within("grant " + std::to_string(grants.size() + 1));
    }
  }
  return grants;
}

}  // namespace rotunda
