#include "control/mappings/learner.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr const Parameter& mapping_key(Slot slot) { return mapping_parameters[slot.index]; }

bool is_learnable_number(const Value& given) {
  return (given.is_number() || given.is_boolean()) &&
         std::abs(given.number()) <= mapping_key({mapping_parameters, "input"}).maximum;
}

bool can_be_learnt(const ControlEvent& event) {
  const std::string& address = event.control.address;
  if (std::ssize(address) > mapping_key({mapping_parameters, "address"}).longest) return false;
  if (valid_utf8(address) != address) return false;
  if (event.control.type == ControlType::note) return event.arguments[0].number() > 0;
  return event.arguments.empty() || std::ranges::any_of(event.arguments, is_learnable_number);
}

// A nudge stands for the whole control: a tiny range would throw a level from end to end.
MappedRange range_from_sweep(ControlType type, MappedRange swept) {
  const MappedRange full = full_range(type);
  const bool nudged = swept.to - swept.from < full.to / 4;
  if (type == ControlType::note || (nudged && swept.from >= 0 && swept.to <= full.to)) return full;
  return swept.from == swept.to ? MappedRange{0, swept.to} : swept;
}

}  // namespace

// A 14-bit controller's first half looks like a plain one, and a bank select leads up to a program.
bool ControlLearner::prefers(const ControlName& other) const {
  if (!control_) return true;
  const ControlName& held = *control_;
  if (held.channel != other.channel) return false;
  if (other.type == ControlType::program) {
    return (held.type == ControlType::controller || held.type == ControlType::fine_controller) &&
           (held.number == 0 || held.number == 32);
  }
  return held.type == ControlType::controller && other.type == ControlType::fine_controller &&
         held.number % 32 == other.number && held.number < 64;
}

bool ControlLearner::hear(const ControlEvent& event, const std::string& sender, ControlTime now) {
  if (prefers(event.control) && can_be_learnt(event)) {
    control_ = event.control;
    sender_ = sender;
    first_heard_ = now;
    swept_.clear();
  }
  if (control_ != event.control || sender != sender_) return false;
  last_heard_ = now;
  const auto most = static_cast<std::size_t>(mapping_key({mapping_parameters, "argument"}).maximum);
  const std::size_t count = std::min(event.arguments.size(), most);
  swept_.resize(std::max(swept_.size(), count));
  for (std::size_t index = 0; index < count; ++index) {
    if (!is_learnable_number(event.arguments[index])) continue;
    const double value = event.arguments[index].number();
    const MappedRange so_far = swept_[index].value_or(MappedRange{value, value});
    swept_[index] = MappedRange{std::min(so_far.from, value), std::max(so_far.to, value)};
  }
  return true;
}

bool ControlLearner::is_over(ControlTime now) const {
  if (!control_) return now - armed_ >= patience;
  return now - last_heard_ >= rest || now - first_heard_ >= longest_sweep;
}

// Of an XY pad, the axis that was swept.
std::size_t ControlLearner::widest_argument() const {
  const auto width = [](const auto& range) { return range ? range->to - range->from : -1; };
  return std::ranges::max_element(swept_, {}, width) - swept_.begin();
}

std::string ControlLearner::describe() const {
  std::string words = describe_control(control_.value_or(ControlName()));
  if (swept_.empty()) return words;
  const std::size_t argument = widest_argument();
  if (swept_.size() > 1) words += fmt::format(", argument {}", argument + 1);
  const auto [from, to] = swept_[argument].value_or(MappedRange());
  return fmt::format("{}: {:.5g} to {:.5g}", words, from, to);
}

Value ControlLearner::learnt_keys() const {
  const ControlName control = control_.value_or(ControlName());
  const std::size_t argument = widest_argument();
  MappedRange input = full_range(control.type);
  if (!swept_.empty()) input = range_from_sweep(control.type, swept_[argument].value_or(input));
  return Value::object({{"type", name_of_control_type(control.type)},
                        {"address", control.address},
                        {"argument", argument + 1},
                        {"channel", control.channel},
                        {"number", control.number},
                        {"input", Value::list({input.from, input.to})}});
}

}  // namespace rotunda
