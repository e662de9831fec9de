#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "control/dialects/adm_values.h"
#include "control/osc_dialect.h"

// ADM-OSC's objects, which are our sources.

namespace rotunda {

// The numbers of the sources that one part of an address names. When there are none, the message is
// passed over.
std::vector<std::string> choose_adm_objects(std::string_view part, const Change& message,
                                            const Value& show, OscTranslation& translation);

void set_adm_object(const std::string& number, const AdmKey& key, const Change& message,
                    const Value& show, OscTranslation& translation);

// The encoded answer.
std::string query_adm_object(const std::string& number, const AdmKey& key, const Value& show);

}  // namespace rotunda
