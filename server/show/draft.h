#pragma once

#include "show/edit.h"
#include "show/locate.h"

namespace rotunda {

// A copy of the show that changes are written into. After a Refusal it is of no use.
class Draft {
 public:
  Draft(Value show, const EditRules& rules) : rules_(rules), result_{std::move(show), {}} {}

  void set(std::string_view pattern, const Value& given);
  Edited& result() { return result_; }
  Edited take() { return std::move(result_); }

 private:
  Value& open(std::span<const std::string> keys);
  void merge_object(Value& object, const Group& shape, const Value& given,
                    const std::string& address);
  void merge_collection(Value& members, const Group& collection, const Value& given,
                        const std::string& address);
  void merge_member(Value& members, const Group& collection, const std::string& key,
                    const Value& given, const std::string& address);
  Value start_member(const Value* old, const Group& collection, const std::string& key,
                     const Value& given, const std::string& address);
  void set_parameter(Value& object, const Group& shape, const Parameter& parameter,
                     const Value& given, const std::string& address);
  void expand_shorthand(Value& object, const Group& shape, std::string_view key,
                        const std::string& name, const std::string& address);
  void fire(const Value& given, const std::string& address);
  void remove(std::string_view pattern);
  void require(Role role, const std::string& address) const;
  std::vector<Location> permitted_places(std::string_view pattern, bool creating) const;

  const EditRules& rules_;
  Edited result_;
};

}  // namespace rotunda
