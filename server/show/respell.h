#pragma once

#include <set>
#include <string>

#include "protocol/change.h"
#include "protocol/schema.h"

namespace rotunda {

// Puts what people type in files into the schema's spelling: keys, choices and addresses in lower
// case, and numbers in their parameters' units. Names and paths are never changed. What it does
// not know it leaves, for the edit to refuse. Throws a Refusal for what is ambiguous, and for a
// unit that cannot be converted.
class Respeller {
 public:
  // `show` has the nodes and templates, whose names must not be taken for misspelt words.
  explicit Respeller(const Value& show) { note_names(show, {}); }

  Value show(const Value& given);
  Change change(const Change& given);

 private:
  void note_names(const Value& object, std::string_view key);
  Value object(const Group& shape, const Value& given, const std::string& address);
  Value collection(const Group& group, const Value& given, const Value& beside,
                   const std::string& address);
  Value parameter(const Parameter& wanted, const Value& given, const std::string& address);
  Value cue_changes(const Value& given, const std::string& address);
  std::string words(const Parameter& wanted, const std::string& given);

  std::set<std::string> names_;
};

}  // namespace rotunda
