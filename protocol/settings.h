#pragma once

#include <memory>
#include <span>
#include <vector>

#include "protocol/parameter.h"
#include "protocol/value.h"

namespace rotunda {

// One table's values in a form that the audio thread can read, and swap for newer ones without
// allocating. Texts are left out.
struct Settings {
  std::vector<double> numbers;            // a boolean is 0 or 1, a choice its index
  std::vector<std::vector<float>> lists;  // empty where the parameter is not a list of numbers
  // Whatever else its reader has had made from the same values, such as parsed equations.
  std::shared_ptr<void> attachment;

  double number(Slot slot) const { return numbers[slot.index]; }
  int integer(Slot slot) const { return static_cast<int>(numbers[slot.index]); }
  bool flag(Slot slot) const { return numbers[slot.index] != 0; }
  std::span<const float> list(Slot slot) const { return lists[slot.index]; }

  // `Choice` lists its values in the order of the parameter's `choices`.
  template <typename Choice>
  Choice choice(Slot slot) const {
    return static_cast<Choice>(integer(slot));
  }

  bool operator==(const Settings&) const = default;
};

// `values` is a checked object of the show; a key that it lacks has its default.
Settings make_settings(Parameters table, const Value& values);

Value default_value(const Parameter& parameter);

}  // namespace rotunda
