#include "control/mappings/response.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rotunda {
namespace {

using TargetKind = MappingTarget::Kind;

constexpr double pickup_reach = 0.02;  // of the range's travel: under three of MIDI's 127 steps

// A target as a number: a boolean is 0 or 1, and a listed value is its index.
struct Dial {
  const Parameter& parameter;
  bool continuous;
  MappedRange range;
  std::optional<double> now;
};

double dial_number(const MappingTarget& target, const Value& value) {
  if (target.kind != TargetKind::listed) return value.number();
  const auto found = std::ranges::find(target.listed, value);
  return found == target.listed.end() ? -1 : static_cast<double>(found - target.listed.begin());
}

Dial dial_of(const Mapping& mapping, const MappingTarget& target, const Value& asked) {
  const Parameter& parameter = *target.parameter;
  Dial dial{parameter,
            target.kind == TargetKind::number,
            mapping.output.value_or(MappedRange{target.usual_output[0], target.usual_output[1]}),
            {}};
  if (target.kind == TargetKind::listed) {
    dial.range = {0, static_cast<double>(target.listed.size() - 1)};
  }
  const Value& stored = target.entry < 0 ? target.stored : target.stored.items()[target.entry];
  if (!stored.is_null()) dial.now = dial_number(target, stored);
  if (stored.is_null() && !asked.is_null()) dial.now = asked.number();
  if (dial.now && parameter.wraps) {  // to the turn that the control is on
    const double near = asked.is_null() ? (dial.range.from + dial.range.to) / 2 : asked.number();
    dial.now = near + std::remainder(*dial.now - near, parameter.maximum - parameter.minimum);
  }
  return dial;
}

double fader_number(const Mapping& mapping, const Dial& dial, double position) {
  const auto [from, to] = dial.range;
  if (dial.continuous) {
    const double value = curve_value(mapping.curve, dial.parameter, dial.range, position);
    return dial.parameter.type == Type::integer ? std::round(value) : value;
  }
  const double steps = std::abs(to - from);  // each value has an equal share of the travel
  return from + std::copysign(std::min(std::floor(position * (steps + 1)), steps), to - from);
}

// A control holds its target if it has just passed it or come near it. One that set it last starts
// from it, and so keeps it until somebody else moves it.
Pickup judge_pickup(const Dial& dial, double now, double before, double wanted) {
  const auto travel = [&](double value) {
    return dial.continuous ? slider_travel(dial.parameter, value) : value;
  };
  const double from = travel(dial.range.from);
  const double to = travel(dial.range.to);
  const double target = std::clamp(travel(now), std::min(from, to), std::max(from, to));
  const double reach = pickup_reach * std::abs(to - from);
  const bool too_low = std::max(travel(before), travel(wanted)) < target - reach;
  const bool too_high = std::min(travel(before), travel(wanted)) > target + reach;
  if (!too_low && !too_high) return Pickup::held;
  return too_low == (from < to) ? Pickup::raise : Pickup::lower;
}

// Choices and angles go round. Other numbers stop, so that a level never leaps from end to end.
double stepped_number(const Mapping& mapping, const Dial& dial) {
  const auto [from, to] = dial.range;
  if (!dial.now) return from;
  const double now = *dial.now;
  const double next = now + std::copysign(dial.continuous ? mapping.step : 1, to - from);
  const bool past_end = from <= to ? next > to : next < to;
  if (!past_end) return next;
  if (!dial.continuous) return from;
  const double turn = dial.parameter.maximum - dial.parameter.minimum;
  if (dial.parameter.wraps && std::abs(to - from) >= turn) return next;
  return from <= to ? std::max(now, to) : std::min(now, to);
}

std::optional<double> button_number(const Mapping& mapping, const Dial& dial, ButtonEdge edge) {
  const auto [from, to] = dial.range;
  if (edge == ButtonEdge::release && mapping.mode == MappingMode::momentary) return from;
  if (edge != ButtonEdge::press) return std::nullopt;
  if (mapping.mode == MappingMode::step) return stepped_number(mapping, dial);
  if (mapping.mode != MappingMode::toggle || !dial.now) return to;
  return std::abs(*dial.now - to) < std::abs(*dial.now - from) ? from : to;
}

Value dial_value(const MappingTarget& target, double number) {
  if (target.kind == TargetKind::boolean) return number != 0;
  if (target.kind == TargetKind::listed) return target.listed[static_cast<std::size_t>(number)];
  if (target.entry < 0) return number;
  Value list = target.stored;
  list.edit_items()[target.entry] = number;
  return list;
}

}  // namespace

std::optional<Value> respond_to_control(const Mapping& mapping, const MappingTarget& target,
                                        const ControlEvent& event, std::optional<double> position,
                                        ControlTime now, ControlMemory& memory) {
  const ButtonEdge edge = memory.button.move(event, position, now);
  memory.pickup = Pickup::held;
  if (target.kind == TargetKind::command) {
    if (edge != ButtonEdge::press) return std::nullopt;
    const Value::Items& values = mapping.stored["values"].items();
    return values.empty() ? Value(1) : values[0];
  }
  const Dial dial = dial_of(mapping, target, memory.asked);
  if (mapping.mode != MappingMode::fader || !position) {
    const std::optional<double> number = button_number(mapping, dial, edge);
    if (!number) return std::nullopt;
    memory.asked = *number;
    return dial_value(target, *number);
  }
  const double wanted = fader_number(mapping, dial, *position);
  const Value before = std::exchange(memory.asked, wanted);
  if (mapping.pickup && dial.now && target.kind != TargetKind::boolean) {
    memory.pickup =
        judge_pickup(dial, *dial.now, before.is_null() ? wanted : before.number(), wanted);
    if (memory.pickup != Pickup::held) return std::nullopt;
  }
  // A choice may rebuild the sound, so it is not set again at every tremor of the fader.
  if (target.kind == TargetKind::listed && before == memory.asked && dial.now == wanted) {
    return std::nullopt;
  }
  return dial_value(target, wanted);
}

}  // namespace rotunda
