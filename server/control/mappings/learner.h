#pragma once

#include <optional>
#include <vector>

#include "control/mappings/control_event.h"

namespace rotunda {

// Watches for the first control that moves, and follows its sweep until it rests.
class ControlLearner {
 public:
  static constexpr std::chrono::seconds patience{30};  // for a first message
  static constexpr std::chrono::milliseconds rest{1500};
  static constexpr std::chrono::seconds longest_sweep{10};  // as a sensor never rests

  explicit ControlLearner(ControlTime now) : armed_(now) {}

  // Whether the event belongs to the control being learnt.
  bool hear(const ControlEvent& event, const std::string& sender, ControlTime now);

  bool has_heard() const { return control_.has_value(); }
  // A note or a bare message has no travel, and suits only a button's modes.
  bool heard_a_button() const {
    return control_ && (control_->type == ControlType::note || swept_.empty());
  }
  bool is_over(ControlTime now) const;
  // These two need `has_heard`.
  std::string describe() const;
  Value learnt_keys() const;  // to merge into the mapping

 private:
  bool prefers(const ControlName& other) const;
  std::size_t widest_argument() const;

  ControlTime armed_;
  ControlTime first_heard_ = {};
  ControlTime last_heard_ = {};
  std::optional<ControlName> control_;
  std::string sender_;
  std::vector<std::optional<MappedRange>> swept_;  // by argument; empty where it is no number
};

}  // namespace rotunda
