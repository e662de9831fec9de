#pragma once

#include <map>
#include <vector>

#include "control/actor.h"
#include "control/mappings/response.h"
#include "protocol/change.h"
#include "protocol/refusal.h"

namespace rotunda {

// The show's mappings, with what they remember of each sender's controls. Control thread.
class MappingTable {
 public:
  struct Result {
    bool heard = false;           // some mapping listens to the control
    std::optional<Refusal> idle;  // why none could act, if none could
  };

  // Cheap when the mappings have not changed.
  void follow(const Value& show);

  // Adds what the event comes to to `changes`, on top of those that are there. The mapping numbered
  // `resting` sits it out. Throws a Refusal for an argument that is of no use.
  Result apply(const ControlEvent& event, const Value& show, const Actor& sender, ControlTime now,
               std::string_view resting, std::vector<Change>& changes);

  // Each mapping's readings, by its number.
  Value readings(const Value& show) const;

 private:
  struct Entry {
    std::string number;
    Mapping mapping;
    // By sender, so that nobody's button can hold another's down.
    std::map<std::string, ControlMemory> memories = {};
    double position = -1;
    Pickup pickup = Pickup::held;
  };

  static ControlMemory& memory_of(Entry& entry, const Actor& sender, ControlTime now);

  Value stored_;
  std::vector<Entry> entries_;
};

}  // namespace rotunda
