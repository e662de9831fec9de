#include "show/rights.h"

#include <fmt/core.h>

#include <charconv>

#include "protocol/text.h"

namespace rotunda {
namespace {

// 0 for an address outside the sources.
int source_in_address(std::string_view address) {
  constexpr std::string_view prefix = "/source/";
  int number = 0;
  if (address.starts_with(prefix)) {
    std::from_chars(address.data() + prefix.size(), address.data() + address.size(), number);
  }
  return number;
}

}  // namespace

std::optional<Refusal> lack_of_rights(const EditRules& rules, Role least,
                                      const std::string& address) {
  if (rules.role == Role::engineer) return std::nullopt;
  const auto forbid = [&address](const std::string& cause) {
    return Refusal(address, cause, Refusal::Kind::forbidden);
  };
  // A saved template's nodes have a source's tables, but would reach anybody's next source.
  if (least == Role::engineer || address.starts_with("/template/")) {
    return forbid("only the engineer may set this");
  }
  if (rules.role == Role::viewer) return forbid("a viewer may only look");
  const SourceSet& granted = rules.allowance.sources;
  if (granted.all()) return std::nullopt;
  const int source = source_in_address(address);
  if (source == 0) return forbid("only the engineer, or a performer of all sources, may set this");
  if (granted[source]) return std::nullopt;
  return forbid(fmt::format("source {} is not one of yours", source));
}

void check_renaming(const Value& before, const Value& after, const EditRules& rules) {
  if (rules.role == Role::engineer || rules.allowance.sources.all()) return;
  const Value& sources = after["source"];
  for (const auto& [number, source] : sources.members()) {
    if (!rules.allowance.sources[std::stoi(number)]) continue;
    const std::string& name = source["name"].text();
    if (name.empty() || name == before["source"][number]["name"].text()) continue;
    for (const auto& [other_number, other] : sources.members()) {
      if (other_number == number || other["name"].text() != name) continue;
      throw Refusal("/source/" + number + "/name",
                    fmt::format("{} is the name of source {}", quote(name), other_number),
                    Refusal::Kind::forbidden);
    }
  }
}

}  // namespace rotunda
