#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "control/actor.h"
#include "protocol/change.h"

namespace rotunda {

// What an edit is, beyond what it changes.
struct EditNote {
  enum class Kind {
    ordinary,
    later_step,  // of the fade or replay that has the same `series`; it is undone with the first
    automatic,   // nobody's decision, or one of a controller's stream; it is not undone
    undo,        // or redo
    open,        // another show takes this one's place, so fades and replays should stop
  };

  Kind kind = Kind::ordinary;
  std::string label = {};    // to follow "Undo": "GO 3, Storm". Empty: it is told from the changes
  std::uint64_t series = 0;  // from Editor::new_series, on the first edit and its later steps
  std::string gesture = {};  // a client's own name for edits that are undone together
};

// An edit that has been drafted whole.
struct DraftedEdit {
  const Value& before;
  const Value& after;
  std::span<const Change> changes;  // as they were asked for; none for a rewrite
  std::span<const Change> actions;  // that fired, with numbers in place of names
  const Actor& actor;
  const EditNote& note;
};

// A part of the server that has a say in edits, or acts on them. Control thread.
class EditWatcher {
 public:
  virtual ~EditWatcher() = default;

  // Before the draft: brings the actor's rights up to date. Throws a Refusal if it has none left.
  virtual void renew(Actor& /*actor*/) const {}
  // May throw a Refusal. It must change nothing, as another may yet refuse.
  virtual void check(const DraftedEdit& /*edit*/) {}
  // The edit stands, and is on its way to the sound. This must not throw. An edit that it asks
  // the editor for is made straight after this one.
  virtual void follow(const DraftedEdit& /*edit*/) {}
  // Takes out of a show that is to be stored whatever it has set only for the moment.
  virtual void leave_out(Value& /*show*/) const {}
  // Adds its measured values, in the show's shape.
  virtual void report(Value& /*readings*/) const {}
};

}  // namespace rotunda
