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

  const Parameter* find_parameter(std::string_view name) const;
  const Group* find_group(std::string_view name) const;
  const Group* find_type(std::string_view name) const;
};

bool is_stored(const Parameter& parameter);
bool is_stored(const Group& group);

// The form that the `schema` method and `rotunda schema` give; docs/protocol.md describes it.
Value export_schema(const Group& group);

}  // namespace rotunda
