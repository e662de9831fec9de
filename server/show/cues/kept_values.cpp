#include "show/cues/kept_values.h"

#include "protocol/text.h"
#include "show/cues/scope.h"

namespace rotunda {

void visit_kept_values(Value& show, const std::function<void(Value& values)>& visit) {
  for (auto& snapshot : show.edit("snapshot").edit_members()) visit(snapshot.second.edit("values"));
  for (auto& cue : show.edit("cue").edit_members()) {
    for (Value& change : cue.second.edit("changes").edit_items()) {
      if (!change.find("value")) continue;
      const auto parts = split(change["address"].text(), '/');
      const Keys keys(parts.begin(), parts.end());
      Value values = nested_under(keys, change["value"]);
      visit(values);
      change.edit("value") = object_at(values, keys);
    }
  }
}

}  // namespace rotunda
