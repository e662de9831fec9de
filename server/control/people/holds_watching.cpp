// What holds do to edits, and edits to holds.

#include "control/people/grant_sources.h"
#include "control/people/holds.h"
#include "protocol/text.h"
#include "show/cues/scope.h"

namespace rotunda {
namespace {

// Fades, cues, replay and undo are the server's work, whoever set them off.
bool is_by_hand(const DraftedEdit& edit) {
  const EditNote& note = edit.note;
  return !edit.actor.id.empty() && !edit.changes.empty() && note.series == 0 &&
         (note.kind == EditNote::Kind::ordinary || note.kind == EditNote::Kind::automatic);
}

}  // namespace

void Holds::check(const DraftedEdit& edit) {
  if (holds_.empty() || edit.actor.role == Role::engineer) return;
  visit_edited_sources(edit, [&](int source, const Value& old, const Value& now) {
    const Hold* hold = hold_against(source, edit.actor);
    if (!hold) return;
    const bool moves = old["aed"] != now["aed"] || old["motion"] != now["motion"];
    if (hold->is_explicit ? old != now : moves) throw refusal_for(source, *hold);
  });
  for (const Change& action : edit.actions) {
    for (const auto& [source, hold] : holds_) {
      const std::string kept =
          "/source/" + std::to_string(source) + (hold.is_explicit ? "/" : "/motion/");
      if (action.address.starts_with(kept) && hold_against(source, edit.actor)) {
        throw refusal_for(source, hold);
      }
    }
  }
}

void Holds::follow(const DraftedEdit& edit) {
  if (edit.note.kind == EditNote::Kind::open) return holds_.clear();
  keep_pauses_out_of_snapshots(edit);
  const bool by_hand = is_by_hand(edit);
  if (holds_.empty() && !by_hand) return;
  visit_edited_sources(edit, [&](int source, const Value& old, const Value& now) {
    if (now.is_null()) {
      holds_.erase(source);
      return;
    }
    const auto held = holds_.find(source);
    if (held != holds_.end() && by_hand && old["motion"]["paused"] != now["motion"]["paused"]) {
      held->second.paused = false;
    }
    if (by_hand && old["aed"] != now["aed"]) note_move(source, edit.actor);
  });
}

void Holds::leave_out(Value& show) const {
  for (const auto& [source, hold] : holds_) {
    const Keys motion{"source", std::to_string(source), "motion"};
    if (hold.paused && object_at(show, motion).is_object())
      edit_object_at(show, motion).edit("paused") = false;
  }
}

// A drag's pause is no part of the scene, and would stop the motion at every recall.
void Holds::keep_pauses_out_of_snapshots(const DraftedEdit& edit) {
  std::vector<Keys> motions;
  for (const Change& action : edit.actions) {
    const auto parts = split(action.address, '/');
    if (parts.size() != 3 || parts[0] != "snapshot" || parts[2] != "store") continue;
    for (const auto& [source, hold] : holds_) {
      if (!hold.paused) continue;
      motions.push_back({"snapshot", std::string(parts[1]), "values", "source",
                         std::to_string(source), "motion"});
    }
  }
  if (motions.empty()) return;
  const auto unpause = [motions](Value show, const EditRules& /*rules*/) {
    for (const Keys& motion : motions) {
      if (object_at(show, motion).find("paused")) edit_object_at(show, motion).erase("paused");
    }
    return Edited{std::move(show), {}};
  };
  // With the store's gesture, the two are undone as one.
  const std::string& gesture = edit.note.gesture;
  services_.editor.rewrite(
      unpause, Role::engineer, [](const Outcome& /*fault*/) {},
      {.kind = gesture.empty() ? EditNote::Kind::automatic : EditNote::Kind::ordinary,
       .gesture = gesture});
}

// The move has passed `check`, so it is the holder's or the engineer's, or the holder has gone.
void Holds::note_move(int source, const Actor& actor) {
  if (const auto held = holds_.find(source); held != holds_.end()) {
    Hold& hold = held->second;
    if (hold.actor.id == actor.id) {
      hold.moved = Clock::now();
      return;
    }
    const bool connected = !hold.client || !hold.client->expired();
    if (connected && hold.is_explicit && hold.actor.role == Role::engineer) return;
    end(source);
  }
  holds_.emplace(source, start_hold(actor));
}

void Holds::report(Value& readings) const {
  for (const auto& [source, hold] : holds_) {
    readings.edit("source").edit(std::to_string(source)).edit("holder") = hold.actor.name;
  }
}

SourceSet Holds::sources() const {
  SourceSet held;
  for (const auto& [source, hold] : holds_)
    held.set(source, hold.is_explicit || hold.actor.role != Role::engineer);
  return held;
}

Value Holds::view() const {
  Value all = Value::object();
  for (const auto& [source, hold] : holds_) {
    all.edit(std::to_string(source)) = Value::object({{"id", hold.actor.id},
                                                      {"name", hold.actor.name},
                                                      {"role", name_of_role(hold.actor.role)},
                                                      {"explicit", hold.is_explicit}});
  }
  return all;
}

}  // namespace rotunda
