#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/change.h"

namespace rotunda {

// One ADM-OSC address, and the parameter that stands behind it.
struct AdmKey {
  // What an argument is, which settles its range and how it is converted.
  enum class Measure { angle, elevation, distance, axis, share, gain, flag, reach, label };

  std::string_view key;
  std::string_view ours;
  std::vector<Measure> arguments;
};

std::span<const AdmKey> adm_object_keys();    // under /adm/obj/N, for a source
std::span<const AdmKey> adm_listener_keys();  // under /adm/lis, for the headphones
const AdmKey& adm_scene_key();                // under /adm/env

// Our value for a message's arguments, clamped. `scale` is the metres in a normalised 1. Throws a
// Refusal for arguments of the wrong number or type.
Value from_adm(const AdmKey& key, const Change& message, double scale);

// The encoded answer to a query, within ADM-OSC's ranges, from our value.
std::string adm_answer(const AdmKey& key, const std::string& address, const Value& ours,
                       double scale);

}  // namespace rotunda
