#include "control/mappings/learning.h"

#include <utility>

#include "control/log.h"
#include "control/mappings/mapping.h"
#include "protocol/text.h"
#include "show/mapping_target.h"
#include "show/query.h"

namespace rotunda {
namespace {

// What people expect of a key: it latches a switch, and steps through choices.
std::string mode_for_a_button(const Value& show, const Value& mapping) {
  const std::string& mode = mapping["mode"].text();
  try {
    const MappingTarget::Kind kind = find_mapping_target(show, mapping).kind;
    if (mode == "fader" && kind == MappingTarget::Kind::boolean) return "toggle";
    return mode == "fader" && kind == MappingTarget::Kind::listed ? "step" : mode;
  } catch (const Refusal&) {
    return mode;
  }
}

}  // namespace

bool is_server_address(const Value& show, const std::string& address) {
  if (address.starts_with("/adm/") || address.starts_with("/spat/")) return true;
  try {
    return !find_targets(show, address).empty();
  } catch (const Refusal&) {
    return false;
  }
}

void MappingLearning::follow(const DraftedEdit& edit, ControlTime now) {
  bool stop = edit.note.kind == EditNote::Kind::open;
  for (const Change& action : edit.actions) {
    const auto parts = split(action.address, '/');
    if (parts.size() != 3 || parts[0] != "mapping") continue;
    if (parts[2] == "cancel" && parts[1] == number_) stop = true;
    if (parts[2] != "learn") continue;
    stop = false;
    number_ = parts[1];
    learner_.emplace(now);
    armed_by_ = edit.actor;
  }
  if (number_.empty() || (!stop && edit.after["mapping"].find(number_))) return;
  number_.clear();
  learner_.reset();
}

std::string MappingLearning::hear(const ControlEvent& event, const Actor& sender, ControlTime now) {
  if (!learner_) {
    if (number_.empty()) return {};
    const Value& mapping = editor_.show()["mapping"][number_];
    if (listens_to(read_mapping(mapping).control, event.control)) number_.clear();
    return {};
  }
  if (sender.role == Role::viewer) return {};
  // The others go on playing while the engineer learns.
  const bool osc = event.control.type == ControlType::osc;
  if (osc && is_server_address(editor_.show(), event.control.address)) return {};
  return learner_->hear(event, sender.party, now) ? number_ : "";
}

void MappingLearning::tend(ControlTime now) {
  if (!learner_ || !learner_->is_over(now)) return;
  const ControlLearner learner = *learner_;
  learner_.reset();
  if (!learner.has_heard()) return;
  const std::string number = std::exchange(number_, {});
  Value keys = learner.learnt_keys();
  if (learner.heard_a_button()) {
    keys.edit("mode") = mode_for_a_button(editor_.show(), editor_.show()["mapping"][number]);
  }
  const std::string news = "Mapping " + number + " has learnt " + learner.describe();
  editor_.edit(std::array{Change{"/mapping/" + number, keys}}, armed_by_,
               [news](const Outcome& fault) {
                 fault ? log_warning(std::string("Nothing was learnt: ") + fault->what())
                       : log_info(news);
               },
               {.label = "learning mapping " + number});
}

void MappingLearning::report(Value& mappings) const {
  if (number_.empty()) return;
  Value& readings = mappings.edit(number_);
  const bool sweeping = learner_ && learner_->has_heard();
  readings.edit("state") = sweeping ? "sweeping" : learner_ ? "armed" : "timed_out";
  if (sweeping) readings.edit("heard") = learner_->describe();
}

}  // namespace rotunda
