#include "control/osc/landing.h"

#include <algorithm>
#include <cmath>

#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

bool landed_as_asked(const Value& asked, const Value& held) {
  if (asked.is_list() && held.is_list()) {
    return std::ranges::equal(asked.items(), held.items(), landed_as_asked);
  }
  if (asked.items().size() == 1) return landed_as_asked(asked.items()[0], held);
  if (held.items().size() == 1) return landed_as_asked(asked, held.items()[0]);
  if (held.is_boolean()) return asked.boolean() == held.boolean();
  if (held.is_number()) return std::abs(asked.number() - held.number()) <= 1e-6;
  return asked == held || (held.text().starts_with('#') && lower_case(asked.text()) == held.text());
}

}  // namespace

std::vector<OscLanding> find_osc_landings(const Value& show, const Change& change) {
  std::vector<OscLanding> landings;
  try {
    for (Target& target : find_targets(show, change.address)) {
      const Parameter* parameter = target.parameter;
      if (!parameter || !(is_stored(*parameter) || parameter->flow == Flow::view)) continue;
      Value value = read_address(show, target.address, {});
      const bool as_asked = landed_as_asked(change.value, value);
      landings.push_back({std::move(target), std::move(value), as_asked});
    }
  } catch (const Refusal&) {
    return {};  // the same edit deleted or renamed it
  }
  return landings;
}

}  // namespace rotunda
