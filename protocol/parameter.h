#pragma once

#include <span>
#include <string_view>

namespace rotunda {

enum class Type {
  number,
  integer,
  boolean,
  choice,
  text,
  color,  // #rrggbb
  file,   // relative to the show's folder
  numbers,
  integers,
  texts,
  files,    // a list, each like a `file`
  command,  // fires when set with no value, a non-zero one or a text
  tree,     // a JSON object or list, which is set and stored whole
};

enum class Scale { linear, logarithmic, decibel };

// What becomes of a value once it is set.
enum class Flow {
  live,       // stored, and handed to the running sound, which ramps to it
  structure,  // stored; what owns it is built anew and cross-faded
  view,       // another way to see, and to set, the position beside it
  shorthand,  // not stored: setting it writes other values
  action,     // not stored: setting it makes something happen
  reading,    // measured; cannot be set
};

// Each role may do all that those before it may.
enum class Role { viewer, performer, engineer };

// One entry in a constexpr table beside the code that reads it. Validation, storage, the reference
// page, the page's types and its controls all come from these.
struct Parameter {
  std::string_view key = {};
  Type type = Type::number;
  std::string_view unit = {};
  double minimum = 0;  // of a number, or of each number in a list
  double maximum = 1;
  double initial = 0;                  // the default of a number or a boolean
  std::string_view initial_text = {};  // of a text or a choice (else the first); JSON for a list
  std::string_view choices = {};       // between spaces; an integer may have them too
  int shortest = 0;                    // items in a list
  int longest = 128;                   // items in a list, or characters in a text
  // A list of any length stands for one with this sibling's number of entries, stretched by
  // straight lines. Entry K of that, from 1, has an address of its own: KEY/K.
  std::string_view stretched_to = {};
  Scale scale = Scale::linear;
  bool wraps = false;  // goes round, like an azimuth, where others are clamped
  Flow flow = Flow::live;
  Role role = Role::performer;  // the least that may set it
  bool advanced = false;        // the page keeps it one tap away
  std::string_view when = {};   // "KEY A B": it matters only while the sibling KEY is A or B
  std::string_view help = {};
};

using Parameters = std::span<const Parameter>;

// A parameter's index in its table. Made at compile time, so a misspelt key does not build.
struct Slot {
  consteval Slot(Parameters table, std::string_view key) {
    while (table[index].key != key) ++index;
  }
  std::size_t index = 0;
};

}  // namespace rotunda
