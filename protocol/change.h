#pragma once

#include <string>

#include "protocol/value.h"

namespace rotunda {

// One address and what to set it to. An edit is a list of these, applied whole or not at all.
// To delete, set "/delete" to the address.
struct Change {
  std::string address;
  Value value;  // null for a command with no value
};

}  // namespace rotunda
