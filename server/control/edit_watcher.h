#pragma once

#include <span>

#include "control/actor.h"
#include "protocol/change.h"

namespace rotunda {

// An edit that has been drafted whole.
struct DraftedEdit {
  const Value& before;
  const Value& after;
  std::span<const Change> changes;  // as they were asked for
  std::span<const Change> actions;  // that fired, with numbers in place of names
  const Actor& actor;
};

// A part of the server that has a say in edits, or acts on them. Control thread.
class EditWatcher {
 public:
  virtual ~EditWatcher() = default;

  // May throw a Refusal. It must change nothing, as another may yet refuse.
  virtual void check(const DraftedEdit& /*edit*/) {}
  // The edit stands, and is on its way to the sound. This must not throw, or make an edit itself.
  virtual void follow(const DraftedEdit& /*edit*/) {}
  // Adds its measured values, in the show's shape.
  virtual void report(Value& /*readings*/) const {}
};

}  // namespace rotunda
