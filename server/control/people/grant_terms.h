#pragma once

#include "control/people/grant.h"
#include "protocol/value.h"

namespace rotunda {

// Reading what a client asks for. Each throws a Refusal.

// Writes whichever of `name`, `role`, `sources` and `cap` the object has into the grant.
void read_terms(const Value& params, const Value& show, Grant& grant);
std::string read_person_name(const Value& given);
Role read_role(const Value& given);
// The number of a source in the show, from its number or its name.
int read_source_number(const Value& given, const Value& show);
// As a socket would give it.
std::string read_ip_address(const Value& given);

// As `cap` is given: a number, or null.
Value cap_to_value(const std::optional<double>& cap);

// A source as it is in the show now.
GrantedSource granted_source(const Value& show, int number);

}  // namespace rotunda
