#pragma once

#include <optional>
#include <string_view>

// Numbers and switches as people type them: "3,5 m", "−30°", "1.2 kHz", "Yes".

namespace rotunda {

struct WantedQuantity {
  std::string_view unit = {};  // a parameter's; empty for a plain number
  // In that unit. "1,200" is ambiguous only where twelve hundred could be meant.
  double largest = 1000;
  std::string_view assumed_unit = {};  // of a bare number, if not `unit`
  bool points_may_group = false;       // the file is of a kind in which "1.200" may be 1200
};

// The amount in the wanted unit; nothing if the text does not begin as a number does. Throws a
// Refusal, with no place, for a unit that cannot be converted and for an ambiguous separator.
std::optional<double> read_quantity(std::string_view text, const WantedQuantity& wanted);

// Whether it is the name of any unit, and of one that can be converted to `wanted`.
bool is_unit(std::string_view word);
bool converts_to(std::string_view word, std::string_view wanted);

// From true, yes, on, 1 and their opposites, in any letter case.
std::optional<bool> read_switch(std::string_view text);

// Without the spaces around it, no-break ones included.
std::string_view without_padding(std::string_view text);

}  // namespace rotunda
