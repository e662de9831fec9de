#pragma once

#include "control/editor.h"
#include "control/mappings/learner.h"

namespace rotunda {

// Obeys /mapping/N/learn and cancel. One mapping learns at a time, and is written only at the end,
// so that a cancel has nothing to put back. Control thread.
class MappingLearning {
 public:
  explicit MappingLearning(Editor& editor) : editor_(editor) {}

  void follow(const DraftedEdit& edit, ControlTime now);
  // The number of the mapping that is learning from this event, or "".
  std::string hear(const ControlEvent& event, const Actor& sender, ControlTime now);
  // Writes the mapping once its control has come to rest, or gives up.
  void tend(ControlTime now);
  void report(Value& mappings) const;

 private:
  Editor& editor_;
  std::string number_;  // that is learning or, with no learner, has timed out
  std::optional<ControlLearner> learner_;
  Actor armed_by_ = Role::engineer;
};

// Whether the server answers to the address with no mapping.
bool is_server_address(const Value& show, const std::string& address);

}  // namespace rotunda
