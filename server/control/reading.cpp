#include "control/reading.h"

#include <memory>

namespace rotunda {

Readings measure_once(Readings readings) {
  return [readings = std::move(readings), measured = std::make_shared<Value>()] {
    if (measured->is_null()) *measured = readings();
    return *measured;
  };
}

bool is_readable(const Target& target) {
  const Parameter* parameter = target.parameter;
  return !parameter || (parameter->type != Type::command && parameter->flow != Flow::action &&
                        parameter->flow != Flow::shorthand);
}

Value read_pattern(const Value& show, std::string_view pattern, const Readings& readings) {
  if (!has_wildcards(pattern)) return read_address(show, pattern, readings);
  const Readings measured = measure_once(readings);
  Value::Members values;
  for (const Target& target : find_targets(show, pattern)) {
    if (!is_readable(target)) continue;
    values.emplace_back(target.address, read_address(show, target.address, measured));
  }
  return Value::object(std::move(values));
}

}  // namespace rotunda
