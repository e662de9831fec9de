#include "tests/measure/random_edits.h"

#include <fmt/core.h>

#include "protocol/text.h"
#include "show/query.h"

namespace rotunda {

std::vector<Change> RandomEdits::next(const Value& show) {
  std::vector<Change> changes{one_change(show)};
  if (below(4) == 0) changes.push_back(one_change(show));
  return changes;
}

std::string_view RandomEdits::one_of(std::string_view words) {
  const auto all = split(words, ' ');
  return all[below(all.size())];
}

Value RandomEdits::wires(const Value& source) {
  const Value::Members& nodes = source["node"].members();
  Value::Items list;
  for (int count = 1 + below(3); count > 0; --count) {
    if (nodes.empty() || below(3) == 0) {
      list.emplace_back(
          one_of("input.1 input.2 input.mono input.all /source/1/input.1 /source/2/input.mono"));
    } else {
      list.emplace_back(fmt::format("{}.{}", nodes[below(nodes.size())].first, one_of("1 1 1 2")));
    }
  }
  return Value::list(list);
}

// The ends of a range are where faults live, so they come up often.
double RandomEdits::number_for(const Parameter& parameter) {
  const double share = below(3) == 0 ? below(2) : below(1000) / 1000.0;
  const double low = std::max(parameter.minimum, -200.0);
  return low + share * (std::min(parameter.maximum, 1000.0) - low);
}

Value RandomEdits::value_for(const Parameter& parameter) {
  if (!parameter.choices.empty()) {
    const std::string word(one_of(parameter.choices));
    return parameter.type == Type::integer ? Value(std::stod(word)) : Value(word);
  }
  if (parameter.type == Type::boolean) return below(2) == 0;
  if (parameter.type != Type::numbers && parameter.type != Type::integers)
    return number_for(parameter);
  Value::Items list(parameter.shortest +
                    below(std::min(parameter.longest - parameter.shortest, 9) + 1));
  for (Value& item : list) item = number_for(parameter);
  return Value::list(list);
}

Change RandomEdits::one_change(const Value& show) {
  const std::string number = std::to_string(1 + below(4));
  const std::string source = "/source/" + number;
  const Value& values = show["source"][number];
  if (values.is_null()) return {source, Value::object()};
  const std::string node = fmt::format("{}/node/{}", source, one_of("out a b c left"));
  const Group& nodes = *show_schema().find_group("source")->find_group("node");
  switch (below(20)) {
    case 0:
      return {"/delete", below(4) == 0 ? source : node};
    case 1:
      return {"/layout", one_of("stereo ring1 ring8 5.1 dome13")};
    case 2:
    case 3:
    case 4:
    case 5:
      return {node, Value::object({{"type", nodes.types[below(nodes.types.size())].key},
                                   {"in", wires(values)}})};
    case 6:
    case 7:
    case 8:
      return {node + "/in", wires(values)};
    case 9:
      return {"/group/" + number, Value::object({{"turn", below(360)}})};
    case 10: {
      const std::vector<Target> all = find_targets(show, one_of("/*/* /*/*/* /*/*/*/* /*/*/*/*/*"));
      return {"/modulator/" + number, Value::object({{"target", all[below(all.size())].address},
                                                     {"depth", below(200) - 100},
                                                     {"rate", 5}})};
    }
    default:
      break;
  }
  const std::string pattern = below(6) == 0
                                  ? std::string(one_of("/*/* /*/* /speaker/1/* /modulator/*/*"))
                                  : source + std::string(one_of("/* /*/* /*/*/* /*/*/*"));
  const std::vector<Target> targets = find_targets(show, pattern);
  const Target& target = targets[below(targets.size())];
  return {target.address, target.parameter ? value_for(*target.parameter) : Value::object()};
}

}  // namespace rotunda
