#pragma once

#include <string_view>
#include <vector>

#include "protocol/parameter.h"
#include "protocol/value.h"

namespace rotunda {

// The shape of one object in the show's tree, or of each member of a collection.
struct Group {
  enum class Kind { single, numbered, named };

  std::string_view key = {};
  std::string_view help = {};
  Kind kind = Kind::single;
  int most = 0;  // members of a collection
  std::vector<Parameter> parameters = {};
  std::vector<Group> groups = {};
  // Where members differ by their `type`: the whole shape of each type, keyed by its name.
  std::vector<Group> types = {};
  // A collection's own commands and readings, beside its members: /cue/go.
  std::vector<Parameter> own = {};
  // Of a node type.
  struct Wiring {
    std::string_view inlets = {};  // names, between spaces; they may be fewer than the count
    int inlet_count = 0;
    std::string_view outlets = {};
    std::string_view outlets_key = {};  // or else, the parameter that says how many
    bool separate = false;              // each entry of `in` has its own inlet
  } wiring = {};

  const Parameter* find_parameter(std::string_view name) const;
  const Group* find_group(std::string_view name) const;
  const Group* find_type(std::string_view name) const;
};

bool is_stored(const Parameter& parameter);
bool is_stored(const Group& group);

// The form that the `schema` method and `rotunda schema` give; docs/protocol.md describes it.
Value export_schema(const Group& group);

}  // namespace rotunda
