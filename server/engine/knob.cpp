#include "engine/knob.h"

namespace rotunda {
namespace {

// Long enough to join the modulator's values into a curve, and short enough for a fast tremolo.
constexpr int modulation_ramp_steps = 3 * modulation_stride;

double within_range(const Parameter& parameter, double value) {
  if (parameter.flow == Flow::view) return value;  // an offset, which the source limits
  if (parameter.type == Type::integer) value = std::round(value);
  if (!parameter.wraps) return std::clamp(value, parameter.minimum, parameter.maximum);
  const double middle = (parameter.minimum + parameter.maximum) / 2;
  return middle + std::remainder(value - middle, parameter.maximum - parameter.minimum);
}

void write_knob(const Knob& knob, double value) {
  Settings& settings = knob.target->settings;
  if (knob.parameter->type == Type::numbers) {
    settings.lists[knob.slot][knob.entry] = static_cast<float>(value);
  } else {
    settings.numbers[knob.slot] = value;
  }
  knob.target->changed = true;
}

}  // namespace

void Knob::turn(std::int64_t step, int fade_steps) {
  if (!target) return;
  const Settings& settings = target->settings;
  base = parameter->type == Type::numbers ? settings.lists[slot][entry] : settings.numbers[slot];
  turned = true;
  write_knob(*this, within_range(*parameter, base + part->modulator.offset()));
  // An edit or a leap takes a whole fade, however often the value is aimed again meanwhile.
  if (part->modulator.leapt() || part->values.calm_until > step) {
    target->calm_until = std::max(
        target->calm_until, part->modulator.leapt() ? step + fade_steps : part->values.calm_until);
  }
  target->ramp_steps =
      static_cast<int>(std::max<std::int64_t>(modulation_ramp_steps, target->calm_until - step));
}

void Knob::release() {
  if (std::exchange(turned, false)) write_knob(*this, base);
}

}  // namespace rotunda
