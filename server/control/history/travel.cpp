// How a step is taken back. Doing so makes the step that takes that back, on the other list.

#include <algorithm>
#include <utility>

#include "control/history/history.h"
#include "control/history/renaming.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

std::string verb_of_way(EditHistory::Way way) {
  return way == EditHistory::Way::undo ? "undo" : "redo";
}

bool displaces_show(const HistoryStep& step) { return step.displaced.has_value(); }

Value restored_addresses(const Patch& patch) {
  Value::Items addresses;
  for (const auto& [path, difference] : patch) {
    if (difference.collection && difference.before.is_null()) {
      addresses.emplace_back(address_of_path(path));
    }
  }
  return Value::list(std::move(addresses));
}

Editor::Rewrite rewrite_for(const HistoryStep& step) {
  if (step.displaced) {
    return [old = step.displaced->show](const Value& show, const EditRules& /*rules*/) {
      Value reopened = old;
      reopened.edit("master").edit("mute") = show["master"]["mute"];
      return Edited{std::move(reopened), {}};
    };
  }
  return [patch = step.patch](const Value& show, const EditRules& /*rules*/) {
    return Edited{revert_patch(show, patch), {}};
  };
}

}  // namespace

void EditHistory::check(const DraftedEdit& edit) {
  for (const Change& action : edit.actions) {
    for (const Way way : {Way::undo, Way::redo}) {
      if (action.address != "/show/" + verb_of_way(way) || !next_label(way).empty()) continue;
      throw Refusal(action.address, "there is nothing to " + verb_of_way(way));
    }
  }
}

void EditHistory::travel(Way way, const std::string& gesture, const Actor& actor,
                         const Answer& answer) {
  const std::string address = "/show/" + verb_of_way(way);
  try {
    if (actor.role != Role::engineer) {
      throw Refusal("", "only the engineer may do this", Refusal::Kind::forbidden);
    }
    if (journey_) throw Refusal("", "the last undo or redo is still waiting for a file to load");
    journey_ = set_out(way, gesture);
  } catch (const Refusal& refusal) {
    return answer({}, Refusal(address, refusal.cause(), refusal.kind()));
  }
  const HistoryStep& step = journey_->step;
  const auto finish = [this, address, answer](const Outcome& fault) {
    Journey journey = *std::exchange(journey_, {});
    const std::string label = quote(journey.step.label);
    if (!journey.result.is_null()) return answer(journey.result, {});
    if (!fault) {
      return answer({}, Refusal(address, label + " has been changed again since, and stays"));
    }
    turn_back(std::move(journey));
    answer({}, Refusal(address, label + " cannot be put back: " + fault->what()));
  };
  editor_.rewrite(rewrite_for(step), actor, finish,
                  {.kind = step.displaced ? EditNote::Kind::open : EditNote::Kind::undo,
                   .label = step.label,
                   .series = step.series});
}

EditHistory::Journey EditHistory::set_out(Way way, const std::string& gesture) {
  Steps& list = steps(way);
  const auto found = std::find_if(list.rbegin(), list.rend(), [&](const HistoryStep& step) {
    return !step.is_empty() && (gesture.empty() || step.gesture == gesture);
  });
  if (found == list.rend()) throw Refusal("", "there is nothing to " + verb_of_way(way));
  if (std::any_of(list.rbegin(), found, displaces_show)) {
    throw Refusal("", "another show has been opened since");
  }
  if (found->displaced && !std::all_of(list.rbegin(), found, std::mem_fn(&HistoryStep::is_empty))) {
    throw Refusal("", "the show has been edited since; " + verb_of_way(way) + " that first");
  }
  const auto place = std::prev(found.base());
  Journey journey{way, std::move(*place), static_cast<std::size_t>(place - list.begin())};
  list.erase(place);
  while (const auto renaming = find_renaming(editor_.show(), journey.step.patch)) {
    journey.step.patch = renamed_patch(journey.step.patch, *renaming);
    // Older steps meant the same member.
    for (std::size_t older = journey.place; older > 0 && !list[older - 1].displaced; --older) {
      list[older - 1].patch = renamed_patch(list[older - 1].patch, *renaming);
    }
  }
  return journey;
}

void EditHistory::arrive(const DraftedEdit& edit) {
  const HistoryStep& step = journey_->step;
  HistoryStep opposite{.label = step.label, .gesture = step.gesture, .has_label = true};
  if (step.displaced) {
    opposite.displaced = {edit.before, saver_.filing()};
    opposite.series = step.series;
    saver_.readopt(step.displaced->filing);
  } else {
    opposite.patch = compare_shows(edit.before, edit.after);
    if (opposite.is_empty()) return;
  }
  journey_->result =
      Value::object({{"label", step.label}, {"restored", restored_addresses(opposite.patch)}});
  add(steps(journey_->way == Way::undo ? Way::redo : Way::undo), std::move(opposite));
}

// A step that fails goes behind the same show's others, so that it cannot block them, and has one
// more try. A displaced show keeps its place, as the older steps belong to it.
void EditHistory::turn_back(Journey journey) {
  if (std::exchange(journey.step.has_failed, true) && !journey.step.displaced) return;
  Steps& list = steps(journey.way);
  std::size_t place = std::min(journey.place, list.size());
  while (!journey.step.displaced && place > 0 && !list[place - 1].displaced) --place;
  list.insert(list.begin() + static_cast<long>(place), std::move(journey.step));
}

}  // namespace rotunda
