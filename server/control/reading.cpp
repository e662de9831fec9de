#include "control/reading.h"

#include <memory>

#include "protocol/refusal.h"

namespace rotunda {

Readings measure_once(Readings readings) {
  return [readings = std::move(readings), measured = std::make_shared<Value>()] {
    if (measured->is_null()) *measured = readings();
    return *measured;
  };
}

Value read_pattern(const Value& show, std::string_view pattern, const Readings& readings) {
  if (!has_wildcards(pattern)) return read_address(show, pattern, readings);
  const Readings measured = measure_once(readings);
  Value::Members values;
  for (const Target& target : find_targets(show, pattern)) {
    try {
      values.emplace_back(target.address, read_address(show, target.address, measured));
    } catch (const Refusal&) {
      continue;  // it can only be set
    }
  }
  return Value::object(std::move(values));
}

}  // namespace rotunda
