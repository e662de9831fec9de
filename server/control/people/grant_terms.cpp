#include "control/people/grant_terms.h"

#include <arpa/inet.h>

#include <algorithm>
#include <array>
#include <set>

#include "control/access.h"
#include "protocol/json.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/locate.h"
#include "show/query.h"

namespace rotunda {
namespace {

void read_sources(const Value& given, const Value& show, Grant& grant) {
  if (given != Value("all") && !given.is_list()) {
    throw Refusal("", R"("sources" must be "all" or a list, not )" + describe_type(given));
  }
  std::set<int> numbers;
  for (const Value& item : given.items()) numbers.insert(read_source_number(item, show));
  grant.all_sources = !given.is_list();
  grant.sources.clear();
  grant.withdrawn.clear();
  for (const int number : numbers) grant.sources.push_back(granted_source(show, number));
}

std::optional<double> read_cap(const Value& given) {
  if (given.is_null()) return std::nullopt;
  if (given.is_number() && given.number() >= -96 && given.number() <= 24) return given.number();
  throw Refusal("", R"("cap" must be from -96 to 24 dB, or null for none)");
}

}  // namespace

void read_terms(const Value& params, const Value& show, Grant& grant) {
  if (const Value* name = params.find("name")) grant.name = read_person_name(*name);
  if (const Value* role = params.find("role")) grant.role = read_role(*role);
  if (const Value* sources = params.find("sources")) read_sources(*sources, show, grant);
  if (const Value* cap = params.find("cap")) grant.cap = read_cap(*cap);
}

std::string read_person_name(const Value& given) {
  if (!given.is_text()) throw Refusal("", R"("name" must be text, not )" + describe_type(given));
  std::string name = valid_utf8(given.text());
  const auto starts_character = [](unsigned char byte) { return (byte & 0xc0) != 0x80; };
  const auto is_control = [](unsigned char byte) { return byte < ' ' || byte == 0x7f; };
  if (name.empty() || std::ranges::count_if(name, starts_character) > 128 ||
      std::ranges::any_of(name, is_control)) {
    throw Refusal("", R"("name" must be one line of 1 to 128 characters)");
  }
  return name;
}

Role read_role(const Value& given) {
  for (const Role role : {Role::viewer, Role::performer, Role::engineer}) {
    if (given.text() == name_of_role(role)) return role;
  }
  throw Refusal("", R"("role" must be "engineer", "performer" or "viewer")");
}

int read_source_number(const Value& given, const Value& show) {
  if (!given.is_number() && !given.is_text()) {
    throw Refusal("", "a source is a number or a name, not " + describe_type(given));
  }
  const std::string key = member_key(show["source"], *show_schema().find_group("source"),
                                     given.is_text() ? given.text() : to_json(given), "/source");
  if (show["source"].find(key)) return std::stoi(key);
  throw Refusal("/source/" + key, "there is no source " + key, Refusal::Kind::unknown);
}

std::string read_ip_address(const Value& given) {
  // A link-local address comes with its interface: fe80::1%eth0.
  std::string address = given.text().substr(0, given.text().find('%'));
  const std::string scope = given.text().substr(address.size());
  in6_addr bytes{};
  const bool version_6 = inet_pton(AF_INET6, address.c_str(), &bytes) == 1;
  if (!is_ip_address(address) ||
      (!scope.empty() && (!version_6 || printable(scope, 20) != scope))) {
    throw Refusal("", R"("ip" must be an IP address, such as "192.168.1.20")");
  }
  if (!version_6) return address;
  std::array<char, INET6_ADDRSTRLEN> text{};
  constexpr int version_4_offset = 12;
  if (IN6_IS_ADDR_V4MAPPED(&bytes)) {
    return inet_ntop(AF_INET, bytes.s6_addr + version_4_offset, text.data(), text.size());
  }
  return inet_ntop(AF_INET6, &bytes, text.data(), text.size()) + scope;
}

Value cap_to_value(const std::optional<double>& cap) {
  if (!cap) return {};
  return *cap;
}

// A source is known by its name, or without one by what it plays.
GrantedSource granted_source(const Value& show, int number) {
  const Value& source = show["source"][std::to_string(number)];
  const std::string& name = source["name"].text();
  if (!name.empty()) return {number, name, "named"};
  const Value& input = source["input"];
  return {number, name, to_json(Value::list({input["type"], input["channels"], input["file"]}))};
}

}  // namespace rotunda
