#pragma once

#include <optional>
#include <string>
#include <vector>

#include "protocol/parameter.h"
#include "show/allowance.h"

namespace rotunda {

struct GrantedSource {
  int number = 0;
  std::string name = {};
  std::string identity = {};  // tells it from another source that comes to have its number

  bool operator==(const GrantedSource&) const = default;
};

// An invitation, which has a token, or an OSC sender's admission, which has an address.
struct Grant {
  std::string id = {};  // no secret
  std::string token = {};
  std::string ip = {};
  std::string name = {};
  Role role = Role::performer;
  bool all_sources = false;
  std::vector<GrantedSource> sources = {};
  std::vector<GrantedSource> withdrawn = {};  // deleted or replaced, for the engineer to see
  std::optional<double> cap = 0;              // dB

  bool operator==(const Grant&) const = default;
};

inline Allowance allowance_of(const Grant& grant) {
  Allowance allowance;
  if (grant.role == Role::engineer) return allowance;
  if (grant.cap) allowance.loudest = *grant.cap;
  if (grant.all_sources) return allowance;
  allowance.sources.reset();
  for (const GrantedSource& source : grant.sources) allowance.sources.set(source.number);
  return allowance;
}

}  // namespace rotunda
