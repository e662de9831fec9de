#include "show/cues/cue_changes.h"

#include "protocol/refusal.h"

namespace rotunda {
namespace {

void keep_held_in_place(const Value& before, Value& after, const SourceSet& held) {
  if (held.none()) return;
  for (const auto& [number, source] : before["source"].members()) {
    if (!held[std::stoi(number)] || !after["source"].find(number)) continue;
    for (const char* key : {"xyz", "aed"})
      after.edit("source").edit(number).edit(key) = source[key];
  }
}

}  // namespace

std::vector<Change> apply_cue_changes(Edited& edited, const Value& cue, bool fading,
                                      const CueSetting& setting,
                                      std::vector<std::string>& problems) {
  const EditRules rules = setting.rules();
  std::vector<Change> made;
  for (const Value& entry : cue["changes"].items()) {
    if (entry["fade"].boolean() != fading) continue;
    const Change change{entry["address"].text(), entry["value"]};
    try {
      Edited next = apply_edit(edited.show, {&change, 1}, rules);
      keep_held_in_place(edited.show, next.show, setting.held);
      edited.show = std::move(next.show);
      edited.actions.insert(edited.actions.end(), next.actions.begin(), next.actions.end());
      made.push_back(change);
    } catch (const Refusal& refusal) {
      problems.emplace_back(refusal.what());
    }
  }
  return made;
}

}  // namespace rotunda
